// The drawing's title and notes, beside it.
import { signal } from '@preact/signals';
import { Pencil } from 'lucide';
import type { ComponentType, JSX } from 'preact';
import { type Origin, origin } from '../../state/actions.ts';
import { display } from '../../state/activity.ts';
import { drawing } from '../../state/facts.ts';
import { hasLeftFirstScreen } from '../../state/first-screen.ts';
import { Icon, IconButton } from '../../ui/Icon.tsx';
import { lazy } from '../../ui/lazy.tsx';
import { hasMarkup } from '../../ui/prose/literal.ts';
import type { ProseProps } from '../../ui/Rich.tsx';
import './notes.css';

const Prose = lazy(
  async (): Promise<ComponentType<ProseProps>> => (await import('../../ui/Rich.tsx')).Prose,
);
const Description = lazy(
  async (): Promise<ComponentType> => (await import('./Description.tsx')).Description,
);

/** The drawing whose notes are open for editing. */
const edited = signal<Origin | undefined>(undefined);

/** Plain notes, as most are, need no parser to be downloaded. */
export function NotesText({ text }: { text: string }): JSX.Element {
  return hasMarkup(text) ? <Prose text={text} keepsLines /> : <p class="plain-notes">{text}</p>;
}

export function Notes({ isFixed }: { isFixed?: boolean }): JSX.Element | null {
  const { title, notes } = drawing.value;
  const mayEdit = !isFixed && display.value === 'explore' && hasLeftFirstScreen.value;
  const edit = (of?: Origin): void => {
    edited.value = of;
  };
  if (mayEdit && edited.value === origin.value) {
    return (
      <section class="notes stack editing" aria-label="About this drawing">
        <Description />
        <button type="button" onClick={(): void => edit()}>
          Done
        </button>
      </section>
    );
  }
  const begin = (): void => edit(origin.value);
  if (!title && !notes) {
    return mayEdit ? (
      <div class="notes">
        <button type="button" class="chip quiet" onClick={begin}>
          <Icon of={Pencil} /> Add a title or notes
        </button>
      </div>
    ) : null;
  }
  // The bar of a presentation or a frame has the title.
  if (!notes && display.value !== 'explore') return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
    <section class="notes" aria-label="About this drawing" data-testid="notes" tabIndex={0}>
      {mayEdit && <IconButton icon={Pencil} label="Edit the description" onClick={begin} />}
      {title && display.value === 'explore' && <h2>{title}</h2>}
      {notes && <NotesText text={notes} />}
    </section>
  );
}
