import type { JSX } from 'preact';
import type { Bounded, Focus } from '../../../wasm/hitseg.js';
import { formatNumber } from '../../ui/numbers.ts';
import { Say } from '../../ui/Rich.tsx';
import { AtPoint } from './AtPoint.tsx';
import { Figures, type Line } from './Figures.tsx';
import { type Pair, Plot, type Scales } from './Plot.tsx';

const tex = String.raw;
const CURVE_PIECES = 40;
const ONE_DIRECTION = <p>This argument is for rounding one direction only.</p>;

const line = (name: string, { exact, bound }: Bounded): Line => [name, exact, bound];

/** Lemmas 2.6 and 2.7. */
export function FloorsPart(): JSX.Element {
  const show = ({ sharper }: Focus): JSX.Element => {
    if (!sharper) return ONE_DIRECTION;
    const { floorTerms, floor, lineFloors, lineMass } = sharper;
    const terms = floorTerms.map(
      (term: Bounded, at: number): Line => line(tex`$\Pr[U_p \ge ${at + 1}]$`, term),
    );
    return (
      <Figures
        lines={[
          ...terms,
          line(tex`Their sum, $\mathbb E\lfloor U_p\rfloor$`, floor),
          line(`All blocks of this line, of mass ${formatNumber(lineMass)}`, lineFloors),
        ]}
      />
    );
  };
  return <AtPoint show={show} fromFoot />;
}

/** Theorem 1.5. */
export function WholeLinePart(): JSX.Element {
  const show = ({ sharper }: Focus): JSX.Element => {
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
        <Plot
          description="The chance of no pick so far stays under the exponential curve"
          xRange={[0, end]}
          yRange={[0, 1]}
          xLabel="mass passed, going up p's line"
          yLabel="chance of no pick so far; dashed: exp(−mass)"
          draw={draw}
        />
        <Figures lines={[line('Phase I misses the whole line', unhit)]} />
        {lineMass < 1 && (
          <Say text="This line holds less than 1, so $1/e$ is not promised for it." />
        )}
      </>
    );
  };
  return <AtPoint show={show} fromFoot />;
}
