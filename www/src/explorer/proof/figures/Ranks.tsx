// Outcomes lined up by the length of a run. Moving along that line shows each one on the drawing.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { asFraction, type Focus, type Mark, type RankedPair } from '../../../../wasm/hitseg.js';
import { useMarks } from '../../../ui/hooks.ts';
import { onPoints } from '../../../ui/marks.ts';
import { formatNumber } from '../../../ui/numbers.ts';
import { useSubject } from '../../../ui/subject.ts';
import { type Pair, Plot, type Scales } from '../Plot.tsx';
import { isOneRound, type SideName, SquarePlot, TailPlot } from '../RunPlots.tsx';
import { type FigureProps, fitting } from './argument.ts';
import { useFocus } from './Misses.tsx';
import { inHundredths, Slider } from './Slider.tsx';

const LEAST_RANK = 0.01;
/** The tail plot ends here. */
const MOST_MASS = 3;
/** A thinner slab has no room for its label. */
const LEAST_SLAB = 12;
/** A slab's label stands just clear of the curve, but starts by this mass. */
const LAST_LABEL = 1.8;
const LOOKS = { below: ['accent', 'D'], above: ['diagonal', 'U'] } as const;

const asRank = (value: number): number => inHundredths(value, LEAST_RANK, 1);

/** The outcome with these ranks, with the runs on `sides` and the picks that end them marked. */
function useRanked({ point }: Focus, alpha: number, beta: number, sides: SideName[]): RankedPair {
  const { board } = useSubject();
  const pair = useMemo(
    (): RankedPair => fitting(board.rankedAt(point, alpha, beta)),
    [point, alpha, beta],
  );
  const marksOf = (side: SideName): Mark[] => {
    const [{ points, stop, mass }, [ink, name]] = [pair[side], LOOKS[side]];
    return [
      onPoints('capsule', ink, points, `${name} = ${asFraction(mass)}`),
      onPoints('solid', 'phase-one', stop === undefined ? [] : [stop]),
    ];
  };
  useMarks(
    'figure',
    useMemo((): Mark[] => sides.flatMap(marksOf), [pair]),
  );
  return pair;
}

/** The possible runs as a stack of slabs. At any rank, the exponential is at least as long. */
export function Rank({ argument }: FigureProps): JSX.Element {
  const focus = useFocus(argument);
  const [alpha, setAlpha] = useState(0.6);
  const { mass, exponential } = useRanked(focus, alpha, 1, ['below']).below;
  const tops: Pair[] = [[0, 1], ...focus.below.tail];
  const draw = ({ x, y, through }: Scales): JSX.Element => {
    const across = (to: number): number => x(Math.min(to, MOST_MASS));
    const curveAt = (rank: number): number => {
      const reached = focus.tailBound.find(([, chance]: Pair): boolean => chance <= rank);
      return Math.min(reached?.[0] ?? MOST_MASS, LAST_LABEL);
    };
    const slab = ([length, top]: Pair, at: number): JSX.Element => {
      const foot = tops[at + 1]?.[1] ?? 0;
      const isInside = length >= 1;
      return (
        <g key={length} class={length === mass ? 'slab chosen' : 'slab'}>
          <path class="rule" d={`M${x(0)} ${y(top)}H${x(MOST_MASS)}`} />
          <rect
            x={x(0)}
            y={y(top)}
            width={Math.max(2, across(length) - x(0))}
            height={y(foot) - y(top)}
          />
          {y(foot) - y(top) >= LEAST_SLAB && (
            <text
              x={isInside ? x(0) + 4 : across(Math.max(length, curveAt((top + 2 * foot) / 3))) + 8}
              y={y((top + foot) / 2) + 4}
            >
              D = {asFraction(length)}, Pr = {asFraction(top - foot)}
            </text>
          )}
        </g>
      );
    };
    return (
      <>
        {tops.map(slab)}
        <polyline class="limit" points={through(focus.tailBound)} />
        <path class="guide" d={`M${x(0)} ${y(alpha)}H${across(exponential)}`} />
        <circle class="hollow" cx={across(exponential)} cy={y(alpha)} r={3.5} />
        <circle class="handle" cx={across(mass)} cy={y(alpha)} r={5} />
      </>
    );
  };
  return (
    <>
      <Plot
        description="A bar for each value of D, as long as that value and as thick as its probability"
        xRange={[0, MOST_MASS]}
        yRange={[0, 1]}
        xLabel="mass t; dashed: exp(−t)"
        yLabel="height α"
        height={160}
        hasRules={false}
        onDrag={(_: number, to: number): void => setAlpha(asRank(to))}
        draw={draw}
      />
      <Slider label="α" value={alpha} set={setAlpha} min={LEAST_RANK} />
      <p class="reading" aria-live="polite">
        At this height, D = {asFraction(mass)} and the curve is at {formatNumber(exponential, 2)}.
      </p>
    </>
  );
}

/** Both ranks at once, so that chances are areas. With `parts`, the area is cut at α = 1/e. */
export function Square({ argument }: FigureProps): JSX.Element {
  const focus = useFocus(argument);
  const [[alpha, beta], setRanks] = useState([0.65, 0.7]);
  const { below, above, heavy, product } = useRanked(focus, alpha, beta, ['below', 'above']);
  const { run } = useSubject();
  const corner = focus.reachesBound;
  const overlay = ({ x, y }: Scales): JSX.Element => (
    <>
      {argument.endsWith(' parts') && (
        <>
          <path class="guide" d={`M${x(corner)} ${y(0)}V${y(1)}`} />
          <text class="cut" x={x(corner) + 3} y={y(0) - 4}>
            {isOneRound(run) ? 'α = 1/e' : 'α = exp(−k)'}
          </text>
        </>
      )}
      <circle class="handle" cx={x(alpha)} cy={y(beta)} r={5} />
    </>
  );
  const sum = `D + U = ${asFraction(below.mass)} + ${asFraction(above.mass)}`;
  const verdict = below.points.length === 0 ? 'p is picked' : heavy ? 'heavy' : 'light';
  return (
    <>
      <SquarePlot
        focus={focus}
        height={200}
        overlay={overlay}
        onDrag={(x: number, y: number): void => setRanks([asRank(x), asRank(y)])}
      />
      <div class="figure-sliders">
        <Slider
          label="α"
          value={alpha}
          set={(to: number): void => setRanks([to, beta])}
          min={LEAST_RANK}
        />
        <Slider
          label="β"
          value={beta}
          set={(to: number): void => setRanks([alpha, to])}
          min={LEAST_RANK}
        />
      </div>
      <p class="reading" aria-live="polite">
        {sum}: <strong>{verdict}</strong>. αβ = {formatNumber(product, 2)}
      </p>
    </>
  );
}

/** Lemma 2.6: an outcome crosses as many bars as its run's floor, so their area is its mean. */
export function FloorBars({ argument }: FigureProps): JSX.Element {
  const focus = useFocus(argument);
  const [beta, setBeta] = useState(0.5);
  const { mass, floor } = useRanked(focus, 1, beta, ['above']).above;
  const terms = fitting(focus.sharper).floorTerms.slice(0, MOST_MASS);
  const overlay = ({ x, y }: Scales): JSX.Element => (
    <>
      {terms.map(
        ({ exact }: { exact: number }, at: number): JSX.Element => (
          <rect
            key={at}
            class="heavy bar"
            x={x(at)}
            y={y(exact)}
            width={x(1) - x(0)}
            height={y(0) - y(exact)}
          />
        ),
      )}
      <path class="guide" d={`M${x(0)} ${y(beta)}H${x(MOST_MASS)}`} />
      <circle class="handle" cx={x(Math.min(mass, MOST_MASS))} cy={y(beta)} r={5} />
    </>
  );
  return (
    <>
      <TailPlot
        focus={focus}
        sides={['above']}
        height={175}
        overlay={overlay}
        onDrag={(_: number, to: number): void => setBeta(asRank(to))}
      />
      <Slider label="β" value={beta} set={setBeta} min={LEAST_RANK} />
      <p class="reading" aria-live="polite">
        This β gives a stretch of mass {asFraction(mass)}, whose floor is {floor}.
      </p>
    </>
  );
}
