import type { JSX } from 'preact';
import { Dialog } from '../../ui/Dialog.tsx';
import type { DialogProps } from '../../ui/DialogButton.tsx';
import { type Entry, TERMS } from '../../ui/glossary/terms.ts';
import { LESSONS } from '../format/catalogue.ts';
import '../../ui/glossary/glossary.css';

const ENTRIES: Entry[] = Object.values(TERMS).sort((a, b) => a.name.localeCompare(b.name, 'en'));

/** Every term, with the lesson that teaches it. */
export function GlossaryDialog({ onClose }: DialogProps): JSX.Element {
  const item = ({ name, definition, lesson }: Entry): JSX.Element => (
    <div key={name}>
      <dt>{name}</dt>
      <dd>
        {definition}{' '}
        {lesson && (
          <a href={`#lesson=${lesson}`} onClick={onClose}>
            Lesson {LESSONS.findIndex(({ id }) => id === lesson) + 1}
          </a>
        )}
      </dd>
    </div>
  );
  return (
    <Dialog title="Glossary" onClose={onClose}>
      <dl class="glossary">{ENTRIES.map(item)}</dl>
    </Dialog>
  );
}
