// The two plots of the runs at a point: their tails, and their outcomes as a square.

import type { ComponentChildren, JSX } from 'preact';
import type { Focus, RunSummary } from '../../../wasm/hitseg.js';
import { withLineNames } from '../../state/line-names.ts';
import { Rich } from '../../ui/Rich.tsx';
import { useSubject } from '../../ui/subject.ts';
import { type Pair, Plot, type Scales } from './Plot.tsx';

export type SideName = 'below' | 'above';

interface Props {
  focus: Focus;
  height?: number;
  onDrag?: (x: number, y: number) => void;
  /** Drawn on top. */
  overlay?: (scales: Scales) => ComponentChildren;
}

const KEYS = { below: '$D$: from $p$ {down}', above: '$U$: {above} $p$' };

export const isOneRound = (run?: RunSummary): boolean => (run?.primary.length ?? 1) === 1;

/** A falling staircase through the corners (t, chance of t or more), down to 0. */
export function staircase(corners: Pair[], end: number): Pair[] {
  const stairs: Pair[] = [];
  let from = 0;
  for (const [mass, chance] of corners) {
    stairs.push([from, chance], [Math.min(mass, end), chance]);
    from = Math.min(mass, end);
  }
  return from < end ? [...stairs, [from, 0], [end, 0]] : stairs;
}

export function TailPlot(props: Props & { sides: SideName[] }): JSX.Element {
  const { focus, sides, overlay, ...plot } = props;
  const { run } = useSubject();
  const end = focus.tailBound[focus.tailBound.length - 1][0];
  const draw = (scales: Scales): JSX.Element => (
    <>
      <polyline class="limit" points={scales.through(focus.tailBound)} />
      {sides.toReversed().map(
        (side: SideName): JSX.Element => (
          <polyline
            key={side}
            class={side}
            points={scales.through(staircase(focus[side].tail, end))}
          />
        ),
      )}
      {overlay?.(scales)}
    </>
  );
  return (
    <>
      <Plot
        description="The probability that an unpicked stretch has mass t or more stays under the exponential curve"
        xRange={[0, end]}
        yRange={[0, 1]}
        xLabel="mass t"
        yLabel="probability of a mass of at least t"
        draw={draw}
        {...plot}
      />
      <p class="plot-key">
        {sides.map(
          (side: SideName): JSX.Element => (
            <span key={side} class={side}>
              <Rich text={withLineNames(KEYS[side])} />
            </span>
          ),
        )}
        <span class="limit">
          <Rich text={isOneRound(run) ? '$e^{-t}$' : '$e^{-kt}$'} />
        </span>
      </p>
    </>
  );
}

export function SquarePlot({ focus, overlay, height = 215, onDrag }: Props): JSX.Element {
  const { region, regionBound } = focus;
  const rising = region.toSorted((a: Pair, b: Pair): number => a[0] - b[0]);
  const draw = (scales: Scales): JSX.Element => (
    <>
      <polygon class="allowed" points={scales.through([[0, 0], [0, 1], ...regionBound, [1, 0]])} />
      <polygon class="heavy" points={scales.through([[0, 0], ...staircase(rising, 1), [1, 0]])} />
      <polyline class="limit" points={scales.through(regionBound)} />
      {overlay?.(scales)}
    </>
  );
  return (
    <>
      <Plot
        description="The outcomes with a heavy block, as an area under a hyperbola"
        xRange={[0, 1]}
        yRange={[0, 1]}
        xLabel="α, which decides D"
        yLabel="β, which decides U"
        height={height}
        isSquare
        onDrag={onDrag}
        draw={draw}
      />
      <p class="plot-key">
        <span class="heavy">p is charged</span>
        <span class="allowed">upper bound</span>
      </p>
    </>
  );
}
