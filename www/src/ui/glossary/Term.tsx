// A term in a sentence, which shows its definition where it stands.
import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Spotted } from './spotting.ts';
import type { Entry } from './terms.ts';
import './glossary.css';

/** In pixels, from the edge of the window. */
const MARGIN = 8;
/** A pointer that only passes over a term opens nothing. */
const HOVER_MILLISECONDS = 300;

/** Above the term where there is room, so that it hides only what has been read. */
function place(card: HTMLElement, term: HTMLElement): void {
  const { left, top, bottom } = term.getBoundingClientRect();
  const rightmost = document.documentElement.clientWidth - card.offsetWidth - MARGIN;
  const above = top - card.offsetHeight;
  card.style.left = `${Math.max(MARGIN, Math.min(left, rightmost))}px`;
  card.style.top = `${above >= MARGIN ? above : bottom}px`;
}

function Definition(props: { id: string; entry: Entry; close: () => void }): JSX.Element {
  const { id, entry, close } = props;
  const own = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const card = own.current as HTMLElement;
    const term = card.parentElement as HTMLElement;
    // In the top layer, no panel can clip it.
    card.showPopover?.();
    place(card, term);
    const listening = new AbortController();
    const first = { signal: listening.signal, capture: true };
    const closeIfOutside = ({ target }: Event): void => {
      if (!term.contains(target as Node)) close();
    };
    const closeOnEscape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      // It must not also end a presentation, or close a dialog.
      event.preventDefault();
      event.stopPropagation();
      close();
    };
    addEventListener('pointerdown', closeIfOutside, first);
    addEventListener('keydown', closeOnEscape, first);
    addEventListener('scroll', () => place(card, term), first);
    addEventListener('resize', () => place(card, term), first);
    return () => listening.abort();
  }, []);
  return (
    <span ref={own} id={id} class="card definition" role="tooltip" popover="manual">
      <strong>{entry.name}.</strong> {entry.definition}
    </span>
  );
}

export function Term(props: { entry: Entry; children: ComponentChildren }): JSX.Element {
  const id = useId();
  const [openedBy, open] = useState<'hover' | 'request'>();
  const timer = useRef(0);
  const enter = ({ pointerType }: PointerEvent): void => {
    if (pointerType === 'touch') return;
    timer.current = window.setTimeout(() => open((by) => by ?? 'hover'), HOVER_MILLISECONDS);
  };
  const leave = (): void => {
    window.clearTimeout(timer.current);
    open((by) => (by === 'hover' ? undefined : by));
  };
  const close = (): void => open(undefined);
  const toggle = (): void => {
    window.clearTimeout(timer.current);
    open((by) => (by === 'request' ? undefined : 'request'));
  };
  const press = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    event.stopPropagation();
    toggle();
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: a button element cannot break across lines.
    <span
      class="term"
      role="button"
      tabIndex={0}
      aria-expanded={!!openedBy}
      aria-describedby={openedBy && id}
      onPointerEnter={enter}
      onPointerLeave={leave}
      onClick={toggle}
      onKeyDown={press}
      onFocus={({ currentTarget }) => currentTarget.matches(':focus-visible') && open('hover')}
      onBlur={close}
    >
      {props.children}
      {openedBy && <Definition id={id} entry={props.entry} close={close} />}
    </span>
  );
}

export function WithTerms({ parts }: { parts: Spotted[] }): JSX.Element {
  const shown = ({ words, entry }: Spotted): ComponentChildren =>
    entry ? (
      <Term key={entry.name} entry={entry}>
        {words}
      </Term>
    ) : (
      words
    );
  // Other words get a new element, since a browser's translator may have rearranged this one.
  return <span key={parts.map(({ words }) => words).join('')}>{parts.map(shown)}</span>;
}
