// Appendix C: the conditional expectation, as a step function of one row's shift.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Comb, RowTerms, ShiftStep } from '../../../../wasm/hitseg.js';
import { setShift } from '../../../state/actions.ts';
import { formatNumber } from '../../../ui/numbers.ts';
import { useSubject } from '../../../ui/subject.ts';
import { type Pair, Plot, type Scales } from '../Plot.tsx';
import { type FigureProps, fitting, usePoint, usePointName } from './argument.ts';
import { CombBar, LAST_SHIFT } from './CombBar.tsx';
import { inHundredths } from './Slider.tsx';

/** A narrower step has no room for its value. */
const LEAST_STEP = 30;

export function ShiftSteps({ argument }: FigureProps): JSX.Element {
  const { board, run } = useSubject();
  const [name, point] = [usePointName(argument), usePoint(argument)];
  const row = board.lessonRow(name);
  const { steps, before, total } = useMemo(
    (): RowTerms => fitting(board.rowTermsAt(point)),
    [run, point],
  );
  const comb = useMemo(
    (): Comb => fitting(board.combOver(board.lessonPoints(`row ${name}`))),
    [name],
  );
  const shift = board.shifts()[row] ?? 0;
  const move = (to: number): void => setShift(row, inHundredths(to, 0, LAST_SHIFT));

  const heights = steps.map(({ expectation }: ShiftStep): number => expectation);
  const [least, most] = [Math.min(...heights), Math.max(...heights)];
  const margin = 0.25 * (most - least) || 1;
  const corners = steps.flatMap(({ from, to, expectation }: ShiftStep): Pair[] => [
    [from, expectation],
    [to, expectation],
  ]);
  const draw = ({ x, y, through }: Scales): JSX.Element => (
    <>
      <polyline
        class="limit"
        points={through([
          [0, before],
          [1, before],
        ])}
      />
      <polyline class="below" points={through(corners)} />
      {steps.map(
        ({ from, to, expectation }: ShiftStep): JSX.Element | false =>
          x(to) - x(from) >= LEAST_STEP && (
            // Each value is on the side of its step that is away from the dashed line.
            <text
              key={from}
              class="cut"
              x={x((from + to) / 2)}
              y={y(expectation) + (expectation < before ? 15 : -8)}
              text-anchor="middle"
            >
              {formatNumber(expectation, 2)}
            </text>
          ),
      )}
      <circle class="handle" cx={x(shift)} cy={y(total)} r={5} />
    </>
  );
  return (
    <>
      <CombBar comb={comb} shift={shift} ink="picked" onShift={move} />
      <Plot
        description="The conditional expectation for each shift of the row"
        xRange={[0, 1]}
        yRange={[least - margin, most + margin]}
        xLabel="shift"
        yLabel={`conditional expectation; dashed: ${formatNumber(before, 2)}`}
        onDrag={move}
        draw={draw}
      />
    </>
  );
}
