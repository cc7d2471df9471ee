import type { JSX } from 'preact';
import type { Bounded, Focus } from '../../../wasm/hitseg.js';
import { formatNumber } from '../../ui/numbers.ts';
import { Say } from '../../ui/Rich.tsx';
import { OnStage } from '../stage/easel.tsx';
import { AtPoint } from './AtPoint.tsx';
import { Figures, type Line } from './Figures.tsx';
import { type Pair, Plot, type Scales } from './Plot.tsx';

const tex = String.raw;
const CURVE_PIECES = 40;
const ONE_DIRECTION = <p>This argument applies only when a single direction is rounded.</p>;

const line = (name: string, { exact, bound }: Bounded): Line => [name, exact, bound];

/** Lemmas 2.6 and 2.7. */
export function FloorsPart(): JSX.Element {
  const show = ({ sharper, ends }: Focus): JSX.Element => {
    if (!sharper) return ONE_DIRECTION;
    const { floorTerms, floor, lineFloors, lineMass } = sharper;
    const terms = floorTerms.map(
      (term: Bounded, at: number): Line => line(tex`$\Pr[U_p \ge ${at + 1}]$`, term),
    );
    return (
      <OnStage around={ends}>
        <Figures
          lines={[
            ...terms,
            line(tex`Their sum, $\mathbb E\lfloor U_p\rfloor$`, floor),
            line(`Sum over the blocks of this line (mass ${formatNumber(lineMass)})`, lineFloors),
          ]}
        />
      </OnStage>
    );
  };
  return <AtPoint show={show} fromFoot />;
}

/** Theorem 1.5. */
export function WholeLinePart(): JSX.Element {
  const show = ({ sharper, ends }: Focus): JSX.Element => {
    if (!sharper) return ONE_DIRECTION;
    const { survival, unhit, lineMass } = sharper;
    const end = Math.max(1, survival.at(-1)?.[0] ?? 1);
    const curve = Array.from({ length: CURVE_PIECES + 1 }, (_: unknown, at: number): Pair => {
      const mass = (end * at) / CURVE_PIECES;
      return [mass, Math.exp(-mass)];
    });
    const draw = ({ x, y, through }: Scales): JSX.Element => (
      <>
        <polyline class="limit" points={through(curve)} />
        <polyline class="below" points={through([[0, 1], ...survival])} />
        {survival.map(
          ([mass, chance]: Pair): JSX.Element => (
            <circle key={mass} cx={x(mass)} cy={y(chance)} r={3} />
          ),
        )}
      </>
    );
    return (
      <>
        <OnStage around={ends}>
          <Plot
            description="The probability that no point is picked so far stays under the exponential curve"
            xRange={[0, end]}
            yRange={[0, 1]}
            xLabel="mass so far, along the line of p"
            yLabel="Pr[no point picked so far]; dashed: exp(−mass)"
            draw={draw}
          />
        </OnStage>
        <Figures lines={[line('Probability that the line is unhit', unhit)]} />
        {lineMass < 1 && (
          <Say text="This line has a mass below 1, so the bound $1/e$ does not apply to it." />
        )}
      </>
    );
  };
  return <AtPoint show={show} fromFoot />;
}
