import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import type { Chip, Narration } from '../../../wasm/hitseg.js';
import { explorer } from '../../state/engine.ts';
import { runVersion } from '../../state/facts.ts';
import { finishedStep, isGuessing, step } from '../../state/playback.ts';
import { hold, hover, isSame } from '../../state/pointing.ts';
import { zoomTo } from '../../state/view.ts';
import { spotTerms } from '../../ui/glossary/spotting.ts';
import { WithTerms } from '../../ui/glossary/Term.tsx';
import { hovers } from '../../ui/hooks.ts';

const narration = computed((): Narration => {
  runVersion.value;
  return explorer.narrate(step.value);
});

/** Keeps a short formula on one line. */
function unbroken(text: string): string {
  return text.replace(/ ([=+−×]) /g, '\u00a0$1\u00a0');
}

export function StepText(): JSX.Element {
  const { title, text, question, outcome, chips, omitted } = narration.value;
  const isShown = finishedStep.value >= step.value;
  const [told, ending] = spotTerms([text, outcome].map(unbroken));
  return (
    <div class="narration" data-testid="narration" data-step={step.value}>
      <div aria-live="polite">
        <h2>{title}</h2>
        <p>
          <WithTerms parts={told} /> {isShown && <WithTerms parts={ending} />}
          {isGuessing.value && <strong>{question}</strong>}
        </p>
      </div>
      <div class="chips">
        {isShown &&
          chips.map(
            (chip: Chip): JSX.Element => (
              <ChipButton key={`${chip.target.kind}${chip.target.index}`} {...chip} />
            ),
          )}
        {isShown && omitted > 0 && <small>and {omitted.toLocaleString('en')} more</small>}
      </div>
    </div>
  );
}

function ChipButton({ target, label }: Chip): JSX.Element {
  const isBlock = target.kind === 'block';
  return (
    <button
      type="button"
      class="chip"
      title={isBlock ? 'Open this block' : 'Show it in the drawing'}
      data-lit={isSame(hover.value, target)}
      onClick={(): void => (isBlock ? hold(target) : zoomTo(target))}
      {...hovers(target)}
    >
      {label}
    </button>
  );
}

export function Pseudocode(): JSX.Element | null {
  const { running } = narration.value;
  // The problem has none of its own, but a presentation may show what is about to run.
  const { pseudocode } = step.value === 0 ? explorer.narrate(1) : narration.value;
  if (pseudocode.length === 0) return null;
  return (
    <ol class="pseudocode" aria-label="Pseudocode">
      {pseudocode.map(
        (line: string, at: number): JSX.Element => (
          <li
            key={line}
            aria-current={running.includes(at) ? 'step' : undefined}
            style={{ '--indent': line.search(/\S/) }}
          >
            {line.trim()}
          </li>
        ),
      )}
    </ol>
  );
}
