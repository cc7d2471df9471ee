import type { JSX } from 'preact';
import type { Kind } from '../../wasm/hitseg.js';
import { hovers } from './hooks.ts';

interface Props {
  kind: Kind;
  names: string[];
  /** What each name stands for, unless they go by number. */
  numbers?: number[];
  isOn: (index: number) => boolean;
  toggle: (index: number) => void;
  disabled?: boolean;
}

/** A button for each point or segment: the keyboard's way to mark them on the drawing. */
export function Toggles({ kind, names, numbers, isOn, toggle, disabled }: Props): JSX.Element {
  const button = (name: string, index: number): JSX.Element => (
    <button
      key={index}
      type="button"
      class="chip"
      aria-pressed={isOn(index)}
      disabled={disabled}
      onClick={(): void => toggle(index)}
      {...hovers({ kind, index })}
    >
      {name}
    </button>
  );
  return (
    <div class="chips toggles" data-testid="toggles">
      {names.map((name: string, at: number): JSX.Element => button(name, numbers?.[at] ?? at))}
    </div>
  );
}
