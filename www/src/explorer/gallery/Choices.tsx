import type { JSX } from 'preact';
import './gallery.css';

export type Choice<Value> = readonly [value: Value, label: string];

interface Props<Value> {
  label: string;
  of: readonly Choice<Value>[];
  chosen: Value;
  /** Small, for a panel. */
  chips?: boolean;
  onChoose: (value: Value) => unknown;
}

/** A row of buttons, of which one is pressed. */
export function Choices<Value>(props: Props<Value>): JSX.Element {
  const { label, of, chosen, chips, onChoose } = props;
  const button = ([value, text]: Choice<Value>): JSX.Element => (
    <button
      key={text}
      type="button"
      class={chips ? 'chip' : undefined}
      aria-pressed={value === chosen}
      onClick={(): unknown => onChoose(value)}
    >
      {text}
    </button>
  );
  return (
    <fieldset class="row gallery-group" aria-label={label}>
      {of.map(button)}
    </fieldset>
  );
}
