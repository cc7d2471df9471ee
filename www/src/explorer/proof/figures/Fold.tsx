// Lemma 2.1: a row is cut at the whole numbers and stacked, so that the comb becomes one line.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { asFraction, type Cell, type Comb, type Folded } from '../../../../wasm/hitseg.js';
import { setShift } from '../../../state/actions.ts';
import { useSubject } from '../../../ui/subject.ts';
import { dragging } from '../dragging.ts';
import { useWidth } from '../Plot.tsx';
import { type FigureProps, fitting, usePoint, usePointName } from './argument.ts';
import { CELL_HEIGHT, CellBox, LAST_SHIFT, MARGIN, Tooth, teethOf } from './CombBar.tsx';
import { inHundredths, Slider } from './Slider.tsx';

const TOP = 10;
const STOREY = CELL_HEIGHT + 5;

export function Fold({ argument, isSettled }: FigureProps): JSX.Element {
  const { board, run } = useSubject();
  const [name, point] = [usePointName(argument), usePoint(argument)];
  const row = board.lessonRow(name);
  const comb = useMemo(
    (): Comb => fitting(board.combOver(board.lessonPoints(`row ${name}`))),
    [name],
  );
  const [fold, setFold] = useState(argument.endsWith(' folded') ? 1 : 0);
  const shift = useMemo((): number => board.shifts()[row] ?? 0, [run, row]);

  const width = useWidth();
  const length = Math.max(1, comb.cells.at(-1)?.to ?? 1);
  // The pieces drop first and then slide, so that none passes through another.
  const [drop, slide] = [Math.min(1, 2.5 * fold), Math.max(0, (fold - 0.4) / 0.6)];
  const unit = (width - 2 * MARGIN) / (length + slide * (1 - length));
  const x = (turn: number, at: number): number => MARGIN + (at + turn * (1 - slide)) * unit;
  const top = (turn: number): number => TOP + drop * turn * STOREY;
  const axis = TOP + Math.ceil(length) * STOREY + 12;
  const drag = (across: number): void => {
    const at = (across - MARGIN) / unit;
    setShift(row, inHundredths(fold === 1 ? at : at % 1, 0, LAST_SHIFT));
  };
  const parts = (cell: Cell): JSX.Element[] =>
    cell.folded.map(
      ({ turn, from, to }: Folded): JSX.Element => (
        <CellBox
          key={turn}
          point={cell.point}
          left={x(turn, from)}
          right={x(turn, to)}
          top={top(turn)}
          ink={cell.point === point ? 'chosen' : ''}
        />
      ),
    );
  const winning = comb.cells.find((cell: Cell): boolean => cell.point === point)?.folded ?? [];
  const ends = isSettled ? winning.flatMap(({ from, to }: Folded): number[] => [from, to]) : [];
  return (
    <>
      <svg class="plot" viewBox={`0 0 ${width} ${axis + 17}`} {...dragging(drag)}>
        <title>The row's intervals, cut at the integers and stacked over the shifts</title>
        {comb.cells.map(parts)}
        <path class="axis" d={`M${x(0, 0)} ${axis}H${x(0, 1)}`} />
        {fold === 1 &&
          winning.map(
            ({ turn, from, to }: Folded): JSX.Element => (
              <path key={turn} class="winning" d={`M${x(0, from)} ${axis - 3}H${x(0, to)}`} />
            ),
          )}
        {[...new Set([0, 1, ...ends])].map(
          (end: number): JSX.Element => (
            <text key={end} x={x(0, end)} y={axis + 14} text-anchor="middle">
              {asFraction(end)}
            </text>
          ),
        )}
        {teethOf(comb, shift).map(
          (_: number, turn: number): JSX.Element => (
            <Tooth
              key={turn}
              x={x(turn, shift)}
              from={top(turn) - 3}
              to={turn === 0 ? axis : top(turn) + CELL_HEIGHT + 2}
            />
          ),
        )}
      </svg>
      <div class="figure-sliders">
        <Slider label="Fold" value={fold} set={setFold} step={0.05} reading="" />
        <Slider
          label="Shift"
          value={shift}
          set={(to: number): void => setShift(row, to)}
          max={LAST_SHIFT}
        />
      </div>
    </>
  );
}
