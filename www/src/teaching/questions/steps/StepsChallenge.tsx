import { Dices } from 'lucide';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { instructiveSeed, practiceDrawing } from '../../../../wasm/hitseg.js';
import { openDrawing, origin, setOptions } from '../../../state/actions.ts';
import { options, run } from '../../../state/facts.ts';
import { showNote } from '../../../state/messages.ts';
import { params } from '../../../state/params.ts';
import { Icon } from '../../../ui/Icon.tsx';
import { freshSeed } from '../../../ui/numbers.ts';
import { notePeek, offersHints, offersSolutions, useChallengeAnswer } from '../exercise.ts';
import { Steps } from './Steps.tsx';

/** The address then holds the drawing itself, so it needs no seed. */
function openExercise(seed: number): void {
  const { challenge, hints, solutions } = params.peek();
  const kept = Object.entries({ challenge, hints, solutions }).filter(
    ([, value]: [string, unknown]): unknown => value,
  );
  openDrawing(practiceDrawing(seed), { kind: 'example' }, { params: Object.fromEntries(kept) });
}

function openAnother(): void {
  const wasSet = origin.peek().kind === 'link';
  openExercise(instructiveSeed(freshSeed()));
  const goBack = { label: 'Go back to that', run: (): void => history.back() };
  if (wasSet) showNote('This is a new exercise, and not the one in your link.', goBack);
}

export function AnotherButton(): JSX.Element {
  return (
    <button
      type="button"
      title="A new drawing, in which the shifts matter and a repair needs thought"
      onClick={openAnother}
    >
      <Icon of={Dices} />
      Another
    </button>
  );
}

export function StepsChallenge(): JSX.Element {
  const [answer, setAnswer] = useChallengeAnswer();
  const { seed } = params.value;
  const isSeed = /^\d{1,9}$/.test(seed ?? '');
  useEffect((): void => {
    if (isSeed) openExercise(Number(seed));
  }, [seed]);
  // Any other method gives way to the plain rounding of one direction.
  const isOtherwise = !!run.value && (!run.value.phases || (options.value.primary ?? 1) > 1);
  useEffect((): void => {
    if (isOtherwise && !isSeed) setOptions({ method: 'round', primary: undefined });
  }, [isOtherwise]);

  if (seed !== undefined && !isSeed) {
    return (
      <p class="notice bad">
        The seed in the address must be a whole number of at most nine digits.
      </p>
    );
  }
  if (isSeed || isOtherwise) return <p class="muted">Setting up…</p>;
  if (!run.value) return <p class="muted">This needs a drawing that can be solved.</p>;
  return (
    <>
      {run.value.integral && (
        <p class="notice">Every mass is 0 or 1 here, so the shifts do not matter.</p>
      )}
      <Steps
        {...{ answer, setAnswer }}
        hints={offersHints.value}
        solutions={offersSolutions.value}
        onPeek={notePeek}
      />
    </>
  );
}
