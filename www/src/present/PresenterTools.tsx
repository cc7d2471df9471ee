import {
  BrushCleaning,
  Code,
  Crosshair,
  Fullscreen,
  type IconNode,
  Image,
  Pen,
  Text,
  X,
} from 'lucide';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { go } from '../navigation/go.ts';
import { BESIDES, type Beside, beside, onCanvas, openLesson, predicts } from '../state/activity.ts';
import { may } from '../state/permissions.ts';
import { isWhatIfOpen } from '../state/what-if.ts';
import { LessonsMenu } from '../teaching/player/LessonsMenu.tsx';
import { IconButton } from '../ui/Icon.tsx';
import { InkLayer } from './InkLayer.tsx';
import { clearInk, pointer, strokes, togglePointer } from './ink.ts';
import { followPresenter, toggleWhatIf } from './keys.ts';
import { fillScreen, stopPresenting } from './presenting.ts';

const BESIDE: Record<Beside, [IconNode, string]> = {
  words: [Text, 'Show the words'],
  code: [Code, 'Show the pseudocode'],
  nothing: [Image, 'Show the picture alone'],
};

export function PresenterTools(): JSX.Element {
  useLayoutEffect(followPresenter, []);
  const choice = (wanted: Beside): JSX.Element => (
    <IconButton
      key={wanted}
      icon={BESIDE[wanted][0]}
      label={BESIDE[wanted][1]}
      shortcut="T"
      pressed={beside.value === wanted}
      onClick={() => go({ beside: wanted })}
    />
  );
  return (
    <>
      <fieldset aria-label="Pointing">
        <IconButton
          icon={Pen}
          label="Pen"
          shortcut="D"
          pressed={pointer.value === 'pen'}
          onClick={() => togglePointer('pen')}
        />
        <IconButton
          icon={Crosshair}
          label="Laser pointer"
          shortcut="A"
          pressed={pointer.value === 'laser'}
          onClick={() => togglePointer('laser')}
        />
        <IconButton
          icon={BrushCleaning}
          label="Clear the ink"
          shortcut="C"
          disabled={strokes.value.length === 0}
          onClick={clearInk}
        />
      </fieldset>
      {onCanvas.value.kind !== 'challenge' && (
        <fieldset aria-label="Beside the picture">{BESIDES.map(choice)}</fieldset>
      )}
      {openLesson.value && (
        <button
          type="button"
          class="quiet"
          title="Hide each step's outcome until the next press"
          aria-pressed={predicts.value}
          onClick={() => go({ predicts: !predicts.value })}
        >
          Predict
        </button>
      )}
      {may.askWhatIf.value && (
        <button
          type="button"
          class="quiet"
          title="Draw, and change weights and shifts, without saving anything (W)"
          aria-expanded={isWhatIfOpen.value}
          onClick={toggleWhatIf}
        >
          What if…
        </button>
      )}
      <LessonsMenu />
      <IconButton icon={Fullscreen} label="Full screen" onClick={fillScreen} />
      <IconButton icon={X} label="End the presentation" shortcut="Esc" onClick={stopPresenting} />
      <InkLayer />
    </>
  );
}
