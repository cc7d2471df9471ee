import { ExternalLink, Fullscreen, X } from 'lucide';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { LessonsMenu } from '../lessons/LessonsMenu.tsx';
import { sharedLink } from '../share/sharing.ts';
import { drawing } from '../state/facts.ts';
import { mode } from '../state/params.ts';
import { Icon, IconButton } from '../ui/Icon.tsx';
import { fillScreen, followPresenter, stopPresenting } from './presenting.ts';
import './present.css';

/** Takes the header's place in a presentation and in a frame. */
export function ModeBar(): JSX.Element {
  return (
    <header class="header mode-bar">
      <h1>{drawing.value.title || 'hitseg'}</h1>
      <div class="header-end">{mode.value === 'present' ? <Presenting /> : <Embedded />}</div>
    </header>
  );
}

function Presenting(): JSX.Element {
  useLayoutEffect(followPresenter, []);
  return (
    <>
      <LessonsMenu />
      <IconButton icon={Fullscreen} label="Full screen" onClick={fillScreen} />
      <IconButton icon={X} label="End the presentation" shortcut="Esc" onClick={stopPresenting} />
    </>
  );
}

function Embedded(): JSX.Element {
  return (
    <a class="button" href={sharedLink({ mode: undefined })} target="_blank" rel="noreferrer">
      Open in hitseg
      <Icon of={ExternalLink} />
    </a>
  );
}
