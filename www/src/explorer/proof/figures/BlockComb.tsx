// Every comb over a block is a repair, and on average they cost the block's LP weight.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { asFraction, type Comb, type Mark, type Stretch } from '../../../../wasm/hitseg.js';
import { useMarks } from '../../../ui/hooks.ts';
import { onPoints } from '../../../ui/marks.ts';
import { formatNumber } from '../../../ui/numbers.ts';
import { useSubject } from '../../../ui/subject.ts';
import { Plot, type Scales } from '../Plot.tsx';
import { type FigureProps, fitting, namesOf, usePointName } from './argument.ts';
import { CombBar, LAST_SHIFT, stretchAt } from './CombBar.tsx';
import { inHundredths, Slider } from './Slider.tsx';

const FIRST_SHIFT = 0.1;

/** With `costs` after the point, it plots the cost of each shift that has been tried. */
export function BlockComb({ argument, isSettled }: FigureProps): JSX.Element {
  const { board } = useSubject();
  const name = usePointName(argument);
  const comb = useMemo(
    (): Comb => fitting(board.combOver(board.lessonPoints(`block ${name}`))),
    [name],
  );
  const [shift, setShift] = useState(FIRST_SHIFT);
  const now = stretchAt(comb, shift);
  const tried = useMemo((): Set<Stretch> => new Set(), [comb]).add(now);
  useMarks(
    'figure',
    useMemo((): Mark[] => [onPoints('diamond', 'repair', now.picks)], [now]),
  );

  const column = ({ x, y }: Scales, stretch: Stretch): JSX.Element => {
    const { from, to, picks, cost } = stretch;
    const middle = (x(from) + x(to)) / 2;
    if (!isSettled && !tried.has(stretch)) {
      return (
        <text key={from} x={middle} y={y(0) - 5} text-anchor="middle">
          ?
        </text>
      );
    }
    return (
      <g key={from} class={`cell ${stretch === now ? 'repairing' : ''}`}>
        <rect x={x(from)} y={y(cost)} width={x(to) - x(from)} height={y(0) - y(cost)} />
        <text class="outside" x={middle} y={y(cost) - 3}>
          {namesOf(board, picks)}: {formatNumber(cost)}
        </text>
        <text x={middle} y={y(0) - 5}>
          {asFraction(to - from)}
        </text>
      </g>
    );
  };
  const draw = (scales: Scales): JSX.Element => (
    <>
      {comb.stretches.map((stretch: Stretch): JSX.Element => column(scales, stretch))}
      {isSettled && (
        <polyline
          class="limit"
          points={scales.through([
            [0, comb.average],
            [1, comb.average],
          ])}
        />
      )}
    </>
  );
  return (
    <>
      <CombBar comb={comb} shift={shift} ink="repairing" onShift={setShift} />
      {argument.endsWith(' costs') && (
        <Plot
          description="The cost of the picked points, for each shift"
          xRange={[0, 1]}
          yRange={[0, Math.max(...comb.stretches.map(({ cost }: Stretch): number => cost)) || 1]}
          xLabel="shift; a bar has its points, cost and width"
          height={105}
          onDrag={(to: number): void => setShift(inHundredths(to, 0, LAST_SHIFT))}
          draw={draw}
        />
      )}
      <Slider label="Shift" value={shift} set={setShift} max={LAST_SHIFT} />
    </>
  );
}
