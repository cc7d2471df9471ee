import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { FirstDirection, Mark, OtherDirection } from '../../../../wasm/hitseg.js';
import { useMarks } from '../../../ui/hooks.ts';
import { onPoints } from '../../../ui/marks.ts';
import { formatNumber, freshSeed } from '../../../ui/numbers.ts';
import { Figures } from '../Figures.tsx';
import { Pending, useJob } from '../job.tsx';

function marksOf({ phaseOne, repair }: OtherDirection): Mark[] {
  return [onPoints('solid', 'phase-one', phaseOne), onPoints('diamond', 'repair', repair)];
}

/** What if Phase I rounded the direction that is now repaired? */
export function ColumnsPart(): JSX.Element {
  const [seed, setSeed] = useState(freshSeed);
  const job = useJob(
    (lane, snapshot) => lane.call('roundOtherDirection', [snapshot, seed]),
    [seed],
  );
  const found = job.result;
  useMarks(
    'columns',
    useMemo(() => (found ? marksOf(found) : []), [found]),
  );
  if (job.isWorking ? !found : job.failure) return <Pending of={job} />;
  if (!found) return <p>Phase I already rounds every direction of this drawing.</p>;
  const { present, other, cost } = found;
  const heading = ({ name }: FirstDirection): string => `${name.replace(/^the /, '')} first`;
  const isBound = present.expected?.upper_bound || other.expected?.upper_bound;
  return (
    <div class="stack" data-testid="columns-first">
      <Figures
        headings={[present, other].map(heading)}
        lines={[
          [
            `Expected cost${isBound ? ', at most' : ''}`,
            present.expected?.cost,
            other.expected?.cost,
          ],
          ['Guarantee', present.guarantee, other.guarantee],
        ]}
      />
      <p>{verdict(found)}</p>
      <p role="status">
        The drawing shows one run that rounds {other.name} first. It costs {formatNumber(cost)}.
        Thick circles mark the points of Phase I, and diamonds mark any repairs.
      </p>
      <div class="row">
        <button type="button" onClick={() => setSeed(freshSeed())}>
          Show another run
        </button>
      </div>
    </div>
  );
}

function verdict({ present, other, cheaper }: OtherDirection): string {
  if (!present.expected || !other.expected) {
    return 'This drawing is too large to compute both expected costs.';
  }
  const amount = present.expected.upper_bound ? 'bound on the expected cost' : 'expected cost';
  return cheaper
    ? `Here the ${amount} is lower if we round ${cheaper} first. On another drawing, it can be the other way round.`
    : `Here both orders have the same ${amount}.`;
}
