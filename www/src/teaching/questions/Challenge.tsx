import type { ComponentType, JSX } from 'preact';
import { SurpriseButton } from '../../explorer/gallery/SurpriseButton.tsx';
import { drawingVersion } from '../../state/facts.ts';
import { NO_LESSON, params, setParams, withholdsRun } from '../../state/params.ts';
import { ByHand } from './ByHand.tsx';
import { ExerciseTask, HandIn } from './Exercise.tsx';
import { AnotherButton, StepsChallenge } from './steps/StepsChallenge.tsx';
import { CHALLENGE_TITLES } from './titles.ts';
import { WiderGap } from './WiderGap.tsx';
import { WorstShifts } from './WorstShifts.tsx';
import '../../explorer/proof/analysis.css';

const CHALLENGES: Record<string, ComponentType | undefined> = {
  steps: StepsChallenge,
  hand: ByHand,
  worst: WorstShifts,
  gap: WiderGap,
};

/** A challenge is played on the open drawing. */
export function Challenge(): JSX.Element {
  const id = params.value.challenge ?? '';
  const Content = Object.hasOwn(CHALLENGES, id) ? CHALLENGES[id] : undefined;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
    <div class="panel-body stack challenge" tabIndex={0}>
      <ExerciseTask />
      <h2>{Content ? CHALLENGE_TITLES[id] : 'There is no such challenge'}</h2>
      {Content && <Content key={id === 'gap' ? id : drawingVersion.value} />}
      <div class="row">
        {Content && <HandIn />}
        {!withholdsRun.value && <WaysOut id={id} />}
      </div>
    </div>
  );
}

function WaysOut({ id }: { id: string }): JSX.Element {
  return (
    <>
      {id === 'steps' ? <AnotherButton /> : id !== 'gap' && <SurpriseButton />}
      <button type="button" onClick={(): void => setParams(NO_LESSON)}>
        Leave the challenge
      </button>
    </>
  );
}
