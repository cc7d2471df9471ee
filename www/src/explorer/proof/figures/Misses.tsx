// Lemma 2.4: the points that must all be missed for a run to reach t, and the chance of that.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  asFraction,
  type Explorer,
  type Focus,
  type Mark,
  missAndBound,
  type Reach,
} from '../../../../wasm/hitseg.js';
import { useMarks } from '../../../ui/hooks.ts';
import { onPoints } from '../../../ui/marks.ts';
import { formatNumber } from '../../../ui/numbers.ts';
import { useSubject } from '../../../ui/subject.ts';
import { type Pair, Plot, type Scales } from '../Plot.tsx';
import { TailPlot } from '../RunPlots.tsx';
import { type FigureProps, fitting, namesOf, usePoint } from './argument.ts';
import { inHundredths, Slider } from './Slider.tsx';

const LEAST_T = 0.01;
const MOST_T = 3;
const CURVE_PIECES = 25;

export function useFocus(argument: string): Focus {
  const { board } = useSubject();
  const point = usePoint(argument);
  return useMemo((): Focus => fitting(board.focusAt(point)), [point]);
}

function productOf(board: Explorer, { points, factors, chance }: Reach): string {
  if (points.length === 0) return 'Too little mass: 0';
  const product = factors.length > 1 ? `${factors.map(asFraction).join(' · ')} = ` : '';
  return `${factors.length > 0 ? namesOf(board, points) : 'All'} unpicked: ${product}${formatNumber(chance)}`;
}

export function Misses({ argument }: FigureProps): JSX.Element {
  const focus = useFocus(argument);
  const { board } = useSubject();
  const [t, setT] = useState(0.2);
  const reach = useMemo((): Reach => fitting(board.reachAt(focus.point, t)), [focus, t]);
  useMarks(
    'figure',
    useMemo((): Mark[] => [onPoints('capsule', 'accent', reach.points, 'all unpicked')], [reach]),
  );
  const overlay = ({ x, y }: Scales): JSX.Element => (
    <>
      <path class="guide" d={`M${x(t)} ${y(0)}V${y(1)}`} />
      <circle class="hollow" cx={x(t)} cy={y(reach.bound)} r={3.5} />
      <circle class="handle" cx={x(t)} cy={y(reach.chance)} r={5} />
    </>
  );
  return (
    <>
      <TailPlot
        focus={focus}
        sides={['below']}
        height={145}
        overlay={overlay}
        onDrag={(to: number): void => setT(inHundredths(to, LEAST_T, MOST_T))}
      />
      <Slider label="t" value={t} set={setT} min={LEAST_T} max={MOST_T} />
      <p class="reading" aria-live="polite">
        {productOf(board, reach)} ≤ {formatNumber(reach.bound)} = e<sup>−t</sup>
      </p>
    </>
  );
}

/** The line 1 − x touches the curve e^−x at 0, and stays under it. */
export function Tangent(): JSX.Element {
  const [mass, setMass] = useState(0.5);
  const [miss, bound] = missAndBound(mass);
  const curve = Array.from(
    { length: CURVE_PIECES + 1 },
    (_: unknown, at: number): Pair => [at / CURVE_PIECES, missAndBound(at / CURVE_PIECES)[1]],
  );
  const draw = ({ x, y, through }: Scales): JSX.Element => (
    <>
      <polyline class="limit" points={through(curve)} />
      <polyline
        class="below"
        points={through([
          [0, 1],
          [1, 0],
        ])}
      />
      <circle class="hollow" cx={x(mass)} cy={y(bound)} r={3.5} />
      <circle class="handle" cx={x(mass)} cy={y(miss)} r={5} />
    </>
  );
  return (
    <>
      <Plot
        description="The probability that a point is unpicked stays under the exponential curve"
        xRange={[0, 1]}
        yRange={[0, 1]}
        xLabel="a point's mass x"
        yLabel="solid: 1 − x; dashed: exp(−x)"
        height={145}
        onDrag={(to: number): void => setMass(inHundredths(to, 0, 1))}
        draw={draw}
      />
      <Slider label="x" value={mass} set={setMass} />
      <p class="reading" aria-live="polite">
        1 − x = {formatNumber(miss)} ≤ {formatNumber(bound)} = e<sup>−x</sup>
      </p>
    </>
  );
}
