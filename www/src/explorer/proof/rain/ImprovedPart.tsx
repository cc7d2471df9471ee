// The Proof tab's section on the rain argument, which is this project's own.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Focus, Showers } from '../../../../wasm/hitseg.js';
import { count, formatNumber } from '../../../ui/numbers.ts';
import { Say } from '../../../ui/Rich.tsx';
import { useSubject } from '../../../ui/subject.ts';
import { Choices } from '../../gallery/Choices.tsx';
import { OnStage } from '../../stage/easel.tsx';
import { AtPoint } from '../AtPoint.tsx';
import { Figures, type Line } from '../Figures.tsx';
import { useLedger } from '../LedgerPart.tsx';
import { LastDrop } from './LastDrop.tsx';
import { RainOnColumn } from './RainOnColumn.tsx';

const tex = String.raw;

export function ImprovedPart(): JSX.Element {
  const { massesKey } = useSubject();
  const show = ({ point, direction, ends }: Focus): JSX.Element => (
    <AtColumn
      key={`${massesKey} ${point} ${direction}`}
      point={point}
      direction={direction}
      ends={ends}
    />
  );
  return <AtPoint show={show} hasRuns={false} />;
}

function AtColumn({
  point,
  direction,
  ends,
}: Pick<Focus, 'point' | 'direction' | 'ends'>): JSX.Element | null {
  const { board, isOnCanvas } = useSubject();
  // The stage has room for one figure at a time, and paper for both.
  const [isRain, setRain] = useState(true);
  const forecast = useMemo(() => board.forecastAt(point, direction), []);
  const [showers, setShowers] = useState<Showers>();
  const ledger = useLedger().result;
  if (!forecast) return null;
  const { rate, wet, marked } = forecast;
  const [wetWith, markedWith] =
    rate === 1
      ? [tex`1 - e^{-x_p}`, tex`\frac{1 - e^{-x_p}}{e-1} \le \frac{x_p}{e-1}`]
      : [tex`1 - e^{-kx_p}`, tex`\frac{1 - e^{-kx_p}}{e^k-1} \le \frac{k\,x_p}{e^k-1}`];
  const lines: Line[] = [
    ['$p$ is wet', wet.exact, wet.bound, showers?.wet],
    ['$p$ is in $R$', marked.exact, marked.bound, showers?.marked],
  ];
  return (
    <>
      <Choices
        label="Part of the argument"
        chips
        of={[
          [true, 'The rain'],
          [false, 'The last drop'],
        ]}
        chosen={isRain}
        onChoose={setRain}
      />
      {rate > 1 && (
        <Say
          text={`Here $k = ${rate}$ directions are rounded, so the rain is $k$ times as dense.`}
        />
      )}
      {isRain && (
        <>
          <Say
            text={tex`Random drops fall on the line of $p$, with its masses laid end to end. A point is wet with probability $${wetWith}$, so we may assume that Phase I picks every wet point. Marks follow each drop, 1 apart, and the dry points with a mark form a repair $R$. Drag the drops to test that.`}
          />
          <OnStage around={ends}>
            <RainOnColumn point={point} direction={direction} />
          </OnStage>
        </>
      )}
      {(!isRain || !isOnCanvas) && (
        <>
          <Say
            text={tex`Whether a dry point $p$ gets a mark depends on its distance $G$ from the last drop. Add up the shaded areas, and multiply by the probability that $p$ is dry: $$\Pr[p \in R] = ${markedWith}.$$`}
          />
          <OnStage around={ends}>
            <LastDrop point={point} direction={direction} hasAreas isSettled />
          </OnStage>
        </>
      )}
      <Figures lines={lines} headings={['probability', 'at most', 'simulated']} />
      <div class="row">
        <button type="button" onClick={() => setShowers(board.showersAt(point, direction))}>
          Simulate the rain
        </button>
      </div>
      {showers && (
        <small role="status">
          In {count(showers.count, 'shower')}, the picks left {count(showers.unhit, 'segment')}{' '}
          unhit, and R failed to hit {formatNumber(showers.unrepaired)} of them.
        </small>
      )}
      {ledger && (
        <Figures
          headings={['expected', 'at most']}
          lines={[
            ['All repairs', ledger.repair, ledger.marked.exact],
            ['The weight of $R$, on all lines', ledger.marked.exact, ledger.marked.bound],
          ]}
        />
      )}
      {ledger && !ledger.improved && (
        <small>On this drawing, the paper's own ratio is at least as good.</small>
      )}
    </>
  );
}
