import type { JSX } from 'preact';
import { display } from '../../state/activity.ts';
import { drawing, run } from '../../state/facts.ts';
import { step } from '../../state/playback.ts';
import { ConstructionPanel, construction } from '../gallery/ConstructionPanel.tsx';
import { MakeFractional } from '../gallery/MakeFractional.tsx';
import { Chapters } from './Chapters.tsx';
import { CloseUp } from './CloseUp.tsx';
import { Introduction } from './Introduction.tsx';
import { MethodOptions } from './MethodOptions.tsx';
import { Pseudocode, StepText } from './Narration.tsx';
import './steps.css';

const MOST_WARNINGS = 3;

export function StepsTab(): JSX.Element {
  const hasBegun = step.value > 0;
  return (
    <div class="stack steps">
      {hasBegun ? (
        <>
          <Chapters />
          <StepText />
        </>
      ) : (
        <Introduction />
      )}
      <Notices />
      <ConstructionPanel />
      {hasBegun && <Pseudocode />}
      {hasBegun && <CloseUp />}
      {display.value !== 'embed' && <MethodOptions />}
    </div>
  );
}

function Notices(): JSX.Element | null {
  if (!run.value) return null;
  const { integral, phases, warnings } = run.value;
  const whose = drawing.value.givenMasses ? 'The given masses are' : "This LP's solution is";
  return (
    <>
      {integral && phases && !construction.value && (
        <div class="notice stack" data-testid="integral">
          <p>
            <strong>Nothing to round.</strong> {whose} integral: each mass is 0 or 1, so every shift
            picks the same points. Small drawings usually are.
          </p>
          {display.value === 'explore' && <MakeFractional />}
        </div>
      )}
      {warnings.slice(0, MOST_WARNINGS).map(
        (warning: string): JSX.Element => (
          <p key={warning} class="notice sentence">
            {warning}
          </p>
        ),
      )}
    </>
  );
}
