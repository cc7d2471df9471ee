// A challenge: the one screen of its lesson, asked on the open drawing.
import { Dices } from 'lucide';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { instructiveSeed, practiceDrawing } from '../../../wasm/hitseg.js';
import { Notes } from '../../explorer/editor/Notes.tsx';
import { surpriseDrawing } from '../../explorer/gallery/generating.ts';
import { explore } from '../../navigation/go.ts';
import { origin } from '../../state/actions.ts';
import type { TakingChallenge } from '../../state/activity.ts';
import { causeOf, showNote, showProblem } from '../../state/messages.ts';
import { Icon } from '../../ui/Icon.tsx';
import { freshSeed } from '../../ui/numbers.ts';
import { CHALLENGE_SCREEN, CHALLENGES, challengeScreen } from '../format/challenges.ts';
import type { Screen } from '../format/lesson.ts';
import { useAnswering } from './answering.ts';
import { beginChallenge } from './entering.ts';
import { HandIn } from './HandIn.tsx';
import { usePosing } from './posing.ts';
import { StartAgain, WorkNotices } from './WorkNotices.tsx';
import '../../explorer/proof/analysis.css';

interface Props {
  activity: TakingChallenge;
}

export function Challenge({ activity }: Props): JSX.Element {
  const { id, offers, notebook } = activity;
  const challenge = CHALLENGES.get(id);
  // The task of somebody's exercise is the drawing's title and notes.
  const isExercise = origin.value.kind === 'link' || !offers.hints || !offers.solutions;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
    <div class="panel-body stack challenge" tabIndex={0}>
      {isExercise && <Notes isFixed />}
      <div class="field">
        <h2>{challenge?.title ?? 'There is no such challenge'}</h2>
        <StartAgain notebook={notebook} />
      </div>
      <WorkNotices notebook={notebook} />
      {challenge && <Asked activity={activity} />}
      <div class="row">
        {challenge && <HandIn notebook={notebook} />}
        {offers.solutions && challenge?.fixes && <Another activity={activity} />}
        {offers.solutions && (
          <button type="button" onClick={explore}>
            Leave the challenge
          </button>
        )}
      </div>
    </div>
  );
}

function Asked({ activity: { id, notebook } }: Props): JSX.Element {
  const screen = useMemo((): Screen => challengeScreen(id), [id, notebook]);
  const { prepared, failure, isOutdated } = usePosing(screen);
  const answering = useAnswering(notebook, CHALLENGE_SCREEN, prepared?.question, isOutdated);
  const obstacle = failure ?? prepared?.faults[0]?.cause;
  if (obstacle) return <p class="notice">{causeOf(obstacle)}</p>;
  return prepared?.question?.control(answering) ?? <p class="muted">Setting up…</p>;
}

function Another({ activity: { id, offers } }: Props): JSX.Element {
  const open = async (): Promise<void> => {
    const wasSet = origin.peek().kind === 'link';
    const bytes =
      id === 'steps' ? practiceDrawing(instructiveSeed(freshSeed())) : await surpriseDrawing();
    beginChallenge(
      id,
      { bytes, origin: { kind: 'example', name: `practice ${freshSeed()}` } },
      offers,
    );
    const goBack = { label: 'Go back to that', run: (): void => history.back() };
    if (wasSet) showNote('This is a new exercise, and not the one in your link.', goBack);
  };
  return (
    <button
      type="button"
      title="A new drawing for this challenge"
      onClick={() => open().catch(showProblem)}
    >
      <Icon of={Dices} />
      Another
    </button>
  );
}
