import { ExternalLink } from 'lucide';
import type { JSX } from 'preact';
import { sharedLink } from '../address/links.ts';
import { display, notebook, openLesson } from '../state/activity.ts';
import { drawing } from '../state/facts.ts';
import { Icon } from '../ui/Icon.tsx';
import { Title } from '../ui/Title.tsx';
import { PresenterTools } from './PresenterTools.tsx';
import './present.css';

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
      <div class="header-end">
        {display.value === 'present' ? <PresenterTools /> : <Embedded />}
      </div>
    </header>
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
