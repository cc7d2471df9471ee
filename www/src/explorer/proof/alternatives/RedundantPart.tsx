import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Redundant } from '../../../../wasm/hitseg.js';
import { useMarks } from '../../../ui/hooks.ts';
import { onPoints } from '../../../ui/marks.ts';
import { count } from '../../../ui/numbers.ts';
import { useSubject } from '../../../ui/subject.ts';
import { Figures } from '../Figures.tsx';
import { Pending, useJob } from '../job.tsx';

/** What if the picked points that the others make unnecessary were dropped? */
export function RedundantPart(): JSX.Element {
  const { run } = useSubject();
  const job = useJob((lane, snapshot) => lane.call('dropRedundant', [snapshot]), [run]);
  const average = useJob((lane, snapshot) => lane.call('averageSaving', [snapshot])).result;
  const found = job.result;
  useMarks(
    'redundant',
    useMemo(() => [onPoints('cross', 'bad', found?.dropped ?? [])], [found]),
  );
  if (!found) return <Pending of={job} />;
  const sample = average ? count(average.roundings, 'random run') : 'random runs';
  return (
    <div class="stack" data-testid="redundant">
      <p role="status">{verdict(found)}</p>
      <Figures
        headings={['before', 'after']}
        lines={[
          ['Cost of this run', found.costBefore, found.costAfter],
          [`Average of ${sample}`, average?.costBefore, average?.costAfter],
        ]}
      />
      <p>
        Dropping points never raises the cost, so the guarantee still holds. The paper's proof does
        not use this step.
      </p>
    </div>
  );
}

function verdict({ droppedCount }: Redundant): string {
  if (droppedCount === 0) return 'This run has no redundant point. Other shifts may give some.';
  const marked = droppedCount === 1 ? 'A cross marks it' : 'Crosses mark them';
  return `This run can do without ${count(droppedCount, 'point')}. ${marked} on the drawing.`;
}
