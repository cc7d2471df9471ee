import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { theme } from '../../../state/theme.ts';
import { Working } from '../../../ui/Working.tsx';
import { Lane } from '../../../worker/lane.ts';
import { type Choice, Choices } from '../Choices.tsx';
import { cancelGenerating, generating, openRecipe } from '../generating.ts';
import { Refusal } from '../Refusal.tsx';
import { complaint, SettingControl } from './Controls.tsx';
import {
  type Control,
  commandOf,
  FIRST_SETTINGS,
  KINDS,
  type Kind,
  recipeOf,
  type Settings,
} from './generators.ts';
import { thumbnail } from './thumbnails.ts';

/** In ms. The preview waits for a pause in the typing. */
const DELAY = 150;
/** A preview shows only the middle of a large drawing, so a larger one would look no different. */
const LARGEST_PREVIEW = { points: 10_000, k: 10 };
const CHOICES = KINDS.map((kind: Kind): Choice<Kind> => [kind, kind.title]);

// They outlast the dialog, so that the next drawing can be a variation on the last.
const chosen = signal(KINDS[0]);
const settings = signal(FIRST_SETTINGS);
const previews = new Lane();

function choose(kind: Kind): void {
  chosen.value = kind;
}

function change(changes: Partial<Settings>): void {
  settings.value = { ...settings.value, ...changes };
}

export function Generator({ onOpened }: { onOpened: () => void }): JSX.Element {
  const [kind, now] = [chosen.value, settings.value];
  const [picture, setPicture] = useState<string>();
  const [error, setError] = useState<unknown>();
  const mistake = kind.controls.map((key: Control): unknown => complaint(key, now)).find(Boolean);

  useEffect((): (() => void) | undefined => {
    setError(undefined);
    if (mistake) return;
    const points = Math.min(now.points, LARGEST_PREVIEW.points);
    const recipe = recipeOf(kind, { ...now, points, k: Math.min(now.k, LARGEST_PREVIEW.k) });
    const draw = (): unknown => thumbnail(previews, recipe, theme.value).then(setPicture, setError);
    const timer = window.setTimeout(draw, DELAY);
    return (): void => {
      window.clearTimeout(timer);
      previews.cancel();
    };
  }, [kind, now, theme.value]);
  useEffect((): (() => void) => cancelGenerating, []);

  const submit = (event: Event): void => {
    event.preventDefault();
    if (!mistake) openRecipe(recipeOf(kind, now)).then(onOpened, setError);
  };
  const control = (key: Control): JSX.Element => (
    <SettingControl key={key} control={key} settings={now} change={change} />
  );
  return (
    <form class="generator" noValidate onSubmit={submit}>
      <Choices label="Generator" of={CHOICES} chosen={kind} onChoose={choose} />
      <div class="stack">
        <h3>{kind.title}</h3>
        <p class="muted">{kind.about}</p>
        {kind.controls.map(control)}
        <Refusal error={mistake ?? error} />
        {generating.value ? (
          <Working label="Generating" onCancel={cancelGenerating} />
        ) : (
          <button type="submit" class="primary">
            Generate
          </button>
        )}
      </div>
      <div class="stack">
        <span class="thumbnail">{picture && <img src={picture} alt="Preview" />}</span>
        {!mistake && <code>{commandOf(kind, now)}</code>}
      </div>
    </form>
  );
}
