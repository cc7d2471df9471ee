import { ExternalLink, Fullscreen, X } from 'lucide';
import type { ComponentType, JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { sharedLink } from '../address/links.ts';
import { go } from '../navigation/go.ts';
import { display, notebook, openLesson, predicts } from '../state/activity.ts';
import { drawing } from '../state/facts.ts';
import { LessonsMenu } from '../teaching/player/LessonsMenu.tsx';
import { Icon, IconButton } from '../ui/Icon.tsx';
import { lazy } from '../ui/lazy.tsx';
import { Title } from '../ui/Title.tsx';
import { fillScreen, followPresenter, stopPresenting } from './presenting.ts';
import './present.css';

const WhatIf = lazy(async (): Promise<ComponentType> => (await import('./WhatIf.tsx')).WhatIf);

/** Takes the header's place in a presentation and in a frame. */
export function ModeBar(): JSX.Element {
  return (
    <header class="header mode-bar">
      <h1>
        {openLesson.value?.file.title ? (
          <Title text={openLesson.value.file.title} />
        ) : (
          drawing.value.title || 'hitseg'
        )}
      </h1>
      <div class="header-end">{display.value === 'present' ? <Presenting /> : <Embedded />}</div>
    </header>
  );
}

function Presenting(): JSX.Element {
  useLayoutEffect(followPresenter, []);
  const [isChanging, setChanging] = useState(false);
  return (
    <>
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
      <button
        type="button"
        class="quiet"
        title="Change weights and shifts, without saving them"
        aria-expanded={isChanging}
        onClick={(): void => setChanging(!isChanging)}
      >
        What if…
      </button>
      {isChanging && <WhatIf />}
      <LessonsMenu />
      <IconButton icon={Fullscreen} label="Full screen" onClick={fillScreen} />
      <IconButton icon={X} label="End the presentation" shortcut="Esc" onClick={stopPresenting} />
    </>
  );
}

function Embedded(): JSX.Element {
  return (
    <a
      class="button"
      href={sharedLink({ mode: undefined, answers: notebook.value?.packed.value })}
      target="_blank"
      rel="noreferrer"
    >
      Open in hitseg
      <Icon of={ExternalLink} />
    </a>
  );
}
