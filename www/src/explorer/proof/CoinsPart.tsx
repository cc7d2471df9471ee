import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Independent, Mark } from '../../../wasm/hitseg.js';
import { seek, stepAt } from '../../state/playback.ts';
import { useMarks } from '../../ui/hooks.ts';
import { onPoints, onSegments } from '../../ui/marks.ts';
import { count, formatNumber, formatPercent, freshSeed } from '../../ui/numbers.ts';
import { useSubject } from '../../ui/subject.ts';
import type { Lane } from '../../worker/lane.ts';
import { Pending, useJob } from './job.tsx';

function marksOf({ picked, missed }: Independent): Mark[] {
  return [onPoints('solid', 'phase-one', picked), onSegments('solid', 'bad', missed, 'unhit')];
}

/** What if every point were rounded on its own? */
export function CoinsPart(): JSX.Element {
  const { isOnCanvas } = useSubject();
  const [seed, setSeed] = useState(freshSeed);
  const job = useJob(
    (lane: Lane, snapshot: Uint8Array): Promise<Independent> =>
      lane.call('tossCoins', [snapshot, seed]),
    [seed],
  );
  const toss = job.result;
  useMarks(
    'coins',
    useMemo((): Mark[] => (toss ? marksOf(toss) : []), [toss]),
  );
  // The lattice's own picks would be taken for the coins'.
  useEffect((): void => {
    if (isOnCanvas) seek(stepAt({ chapter: 'lp', offset: 0 }));
  }, [seed]);
  if (!toss) return <Pending of={job} />;
  const { segments, anyMissed, expectedMissed, missedCount, risks } = toss;
  return (
    <div class="stack">
      <div class="field">
        <button type="button" class="primary" onClick={(): void => setSeed(freshSeed())}>
          Toss again
        </button>
        <strong role="status" data-testid="coins">
          {missedCount} of {count(segments, 'segment')} unhit
        </strong>
      </div>
      <p>
        {anyMissed > 0
          ? `With coins, the expected number of unhit segments is ${formatNumber(expectedMissed, 2)}. The probability that at least one stays unhit is ${formatPercent(anyMissed)}. For a single segment, it is up to ${formatPercent(risks[0]?.chance ?? 0)}. The lattice always hits them all.`
          : 'Each of these segments contains a point of mass 1, so here even coins always hit them all.'}
      </p>
    </div>
  );
}
