// How the open screen differs between students.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ScreenVariant } from '../../../wasm/hitseg.js';
import type { Screen, WholeScreen } from '../format/lesson.ts';
import { Choose } from '../questions/fields.tsx';
import { hasQuestion } from '../questions/kinds.ts';
import { capture } from './following.ts';
import { isVaried, samplesOf } from './sampling.ts';
import { changeScreen, session } from './session.ts';
import { VariantPreview } from './VariantPreview.tsx';

const PARTS = [
  ['', 'the weights and the shifts'],
  ['weights', 'only the weights'],
  ['shifts', 'only the shifts'],
  ['nothing', 'nothing'],
];

/** A sentence, and whether the author should do something about it. */
function standingOf(screen: Screen, samples: ScreenVariant[]): [string, isWarning: boolean] {
  const varied = samples.filter(isVaried);
  const obstacle = samples.find((own) => own.obstacle)?.obstacle;
  if (varied.length === 0) {
    return obstacle
      ? [`This screen cannot be varied: ${obstacle}. Every student gets your drawing.`, true]
      : ['Every student gets your drawing on this screen.', false];
  }
  if (varied.length < samples.length) {
    const share = `${samples.length - varied.length} of ${samples.length} sample students`;
    return [`${share} got your drawing${obstacle ? `, because ${obstacle}` : ''}.`, true];
  }
  const parts = [
    varied.some((own) => own.hasOwnWeights) && 'weights',
    varied.some((own) => own.hasOwnShifts) && 'shifts',
  ];
  const gets = `Each student gets their own ${parts.filter(Boolean).join(' and ')}`;
  if (hasQuestion(screen) && varied.every((own) => own.keepsAnswer)) {
    return [`${gets}, but one answer was right for all ${samples.length} sample students.`, true];
  }
  return [`${gets}. In your text, only live numbers follow them.`, false];
}

export function VariantForm({ screen }: { screen: WholeScreen }): JSX.Element | null {
  const { draft, at = 0 } = session.value ?? {};
  const [isPreviewing, setPreviewing] = useState(false);
  const samples = samplesOf(at);
  if (!draft?.variants) return null;
  const [words, isWarning] = samples ? standingOf(screen, samples) : ['Making variants…', false];
  const preview = (): void => {
    capture();
    setPreviewing(true);
  };
  return (
    <section class="stack">
      <h3>Variants</h3>
      <p class={isWarning ? 'notice' : 'muted'} role="status" data-testid="variants">
        {words}
      </p>
      <div class="field">
        Vary
        <Choose
          name="Vary"
          options={PARTS}
          value={screen.vary ?? ''}
          onChange={(to) => changeScreen({ vary: (to || undefined) as Screen['vary'] })}
        />
      </div>
      <button type="button" class="chip" aria-haspopup="dialog" onClick={preview}>
        Preview the variants
      </button>
      {isPreviewing && (
        <VariantPreview lesson={draft} at={at} onClose={() => setPreviewing(false)} />
      )}
    </section>
  );
}
