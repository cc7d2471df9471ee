import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

const MARGIN = 8;

interface Props {
  label: ComponentChildren;
  /** For a label that is only an icon. */
  name?: string;
  /** Buttons and links, with `h3` and `hr` between them. Using one closes the menu. */
  children: ComponentChildren;
}

export function Menu({ label, name, children }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);

  useLayoutEffect((): (() => void) | undefined => {
    const [button, items] = [opener.current, list.current];
    if (!button || !items) return;
    const { left, bottom } = button.getBoundingClientRect();
    items.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - items.offsetWidth - MARGIN))}px`;
    items.style.top = `${bottom + 4}px`;
    items.style.maxHeight = `${innerHeight - bottom - 2 * MARGIN}px`;

    const listening = new AbortController();
    const { signal } = listening;
    const closeIfOutside = ({ target }: Event): void => {
      if (!button.parentElement?.contains(target as Node)) setOpen(false);
    };
    const closeIfUsed = ({ target }: Event): void => {
      if ((target as Element).closest('a, button')) setOpen(false);
    };
    const onKey = (event: KeyboardEvent): void => {
      const move = { ArrowDown: 1, ArrowUp: -1, Escape: 0 }[event.key];
      if (move === undefined) return;
      event.preventDefault();
      event.stopPropagation();
      const stops = [button, ...items.querySelectorAll<HTMLElement>('a, button:enabled')];
      const next = stops.indexOf(document.activeElement as HTMLElement) + move;
      stops.at(move === 0 ? 0 : next % stops.length)?.focus();
      if (move === 0) setOpen(false);
    };
    document.addEventListener('pointerdown', closeIfOutside, { signal, capture: true });
    document.addEventListener('focusin', closeIfOutside, { signal });
    window.addEventListener('keydown', onKey, { signal, capture: true });
    items.addEventListener('click', closeIfUsed, { signal });
    return (): void => listening.abort();
  }, [isOpen]);

  return (
    <div class="menu">
      <button
        ref={opener}
        type="button"
        class={name ? 'quiet square' : 'quiet'}
        aria-label={name}
        title={name}
        aria-expanded={isOpen}
        onClick={(): void => setOpen(!isOpen)}
      >
        {label}
      </button>
      {isOpen && (
        <div ref={list} class="card menu-items">
          {children}
        </div>
      )}
    </div>
  );
}
