import type { JSX } from 'preact';
import type { GapStanding, GapVerdict } from '../../../wasm/hitseg.js';
import { Figures } from '../../explorer/proof/Figures.tsx';
import { Pending, useJob } from '../../explorer/proof/job.tsx';
import { openExample } from '../../state/actions.ts';
import { run } from '../../state/facts.ts';
import { params } from '../../state/params.ts';
import { Say } from '../../ui/Rich.tsx';
import type { Lane } from '../../worker/lane.ts';
import { notePeek, offersSolutions } from './exercise.ts';

const SECONDS = 20;

const VERDICTS: Record<GapStanding, string> = {
  slanted: 'Only horizontal and vertical segments count: more directions make a wide gap easy.',
  unions: 'Groups do not count: they make a wide gap easy.',
  free: 'The LP costs nothing here, so there is no ratio.',
  'lp-inexact': 'This LP is too large to be solved exactly here, so no ratio is shown.',
  unproved: `The optimum was not proved in ${SECONDS} seconds, so no ratio is shown.`,
  below: "That is below the paper's 5/4. Short odd cycles that lean on each other help.",
  equal: "That equals the paper's 5/4. Can you pass it?",
  beyond: "That beats the paper's 5/4, with the optimum proved. Share this link!",
};

export function WiderGap(): JSX.Element {
  const job = useJob(
    (lane: Lane, snapshot: Uint8Array): Promise<GapVerdict> =>
      lane.call('judgeGap', [snapshot, SECONDS]),
  );
  const { standing, figures } = job.result ?? {};
  const start = (id: string): void => {
    openExample(id, { params: { ...params.peek(), example: id } });
    if (id === 'gap') notePeek();
  };
  return (
    <>
      <Say text="How far can the best hitting set be from the LP? The paper reaches $5/4$ and proves $1 + 2/e$ at most; the truth is open. Draw, and the ratio follows." />
      {!run.value && <p class="muted">There is a ratio once the drawing can be solved.</p>}
      {run.value && !standing && <Pending of={job} />}
      {figures && (
        <Figures
          headings={['proved']}
          lines={[
            ['LP', figures[0]],
            ['OPT', figures[1]],
            ['**OPT / LP**', figures[2]],
          ]}
        />
      )}
      {standing && (
        <p
          class={standing === 'beyond' ? 'notice good' : 'notice'}
          role="status"
          data-testid="verdict"
        >
          {VERDICTS[standing]}
        </p>
      )}
      <div class="row">
        <button type="button" onClick={(): unknown => start('odd-cycle')}>
          Start from one cycle
        </button>
        {offersSolutions.value && (
          <button type="button" onClick={(): unknown => start('gap')}>
            Start from the paper's
          </button>
        )}
      </div>
    </>
  );
}
