import type { JSX } from 'preact';
import type { Focus } from '../../wasm/hitseg.js';
import { run } from '../state/facts.ts';
import { Rich, Say } from '../ui/Rich.tsx';
import { AtPoint } from './AtPoint.tsx';
import { Figures } from './Figures.tsx';
import { type Pair, Plot, type Scales } from './Plot.tsx';

const tex = String.raw;
const isOneRound = (): boolean => (run.value?.primary.length ?? 1) === 1;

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

/** Lemma 2.4. */
export function TailsPart(): JSX.Element {
  return <AtPoint show={(focus: Focus): JSX.Element => <Tails {...focus} />} />;
}

/** From Lemma 2.4 to 2/e. */
export function HeavyPart(): JSX.Element {
  return <AtPoint show={(focus: Focus): JSX.Element => <Heavy {...focus} />} />;
}

function Tails({ below, above, tailBound, reachesBound }: Focus): JSX.Element {
  const end = tailBound[tailBound.length - 1][0];
  const bound = isOneRound() ? 'e^{-t}' : 'e^{-kt}';
  const draw = ({ through }: Scales): JSX.Element => (
    <>
      <polyline class="limit" points={through(tailBound)} />
      <polyline class="above" points={through(staircase(above.tail, end))} />
      <polyline class="below" points={through(staircase(below.tail, end))} />
    </>
  );
  return (
    <>
      <Plot
        description="The exact tails of both runs stay under the exponential curve"
        xRange={[0, end]}
        yRange={[0, 1]}
        xLabel="mass t"
        yLabel="chance that the run has mass t or more"
        draw={draw}
      />
      <p class="plot-key">
        <span class="below">
          <Rich text="$D_p$, from $p$ down" />
        </span>
        <span class="above">
          <Rich text="$U_p$, above $p$" />
        </span>
        <span class="limit">
          <Rich text={`$${bound}$`} />
        </span>
      </p>
      <Figures
        lines={[
          [tex`$\Pr[D_p \ge 1]$`, below.reaches, reachesBound],
          [tex`$\Pr[U_p \ge 1]$`, above.reaches, reachesBound],
        ]}
      />
    </>
  );
}

function Heavy({ heavy, heavyBound, region, regionBound, holdsSegment }: Focus): JSX.Element {
  const rising = region.toSorted((a: Pair, b: Pair): number => a[0] - b[0]);
  const draw = ({ through }: Scales): JSX.Element => (
    <>
      <polygon class="allowed" points={through([[0, 0], [0, 1], ...regionBound, [1, 0]])} />
      <polygon class="heavy" points={through([[0, 0], ...staircase(rising, 1), [1, 0]])} />
      <polyline class="limit" points={through(regionBound)} />
    </>
  );
  const [curve, area] = isOneRound() ? ['1/e', '2/e'] : ['e^{-k}', '(k+1)e^{-k}'];
  return (
    <>
      <Plot
        description="The outcomes with a heavy block, as an area under a hyperbola"
        xRange={[0, 1]}
        yRange={[0, 1]}
        xLabel="α: chance of a run this long, from p down"
        yLabel="β: chance of a run this long, above p"
        height={200}
        draw={draw}
      />
      <Figures lines={[[tex`$\Pr[A_p]$, the orange area`, heavy, heavyBound]]} />
      <Say
        text={tex`The two runs are independent, so chances are areas. A heavy block has $D_p + U_p \ge 1$, so by Lemma 2.4 it lies where $\alpha\beta \le ${curve}$. The area under that curve is $${area}$.`}
      />
      {!holdsSegment && (
        <small>No segment lies on this line, so a heavy block costs nothing.</small>
      )}
    </>
  );
}
