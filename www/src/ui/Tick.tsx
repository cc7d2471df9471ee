import type { ComponentChildren, JSX, TargetedEvent } from 'preact';
import './tick.css';

interface Props {
  isOn: boolean;
  onChange: (isOn: boolean) => void;
  /** Makes it one of a group of radio buttons. */
  group?: string;
  children: ComponentChildren;
}

export function Tick({ isOn, onChange, group, children }: Props): JSX.Element {
  return (
    <label class="tick">
      <input
        type={group ? 'radio' : 'checkbox'}
        name={group}
        checked={isOn}
        onChange={({ currentTarget }: TargetedEvent<HTMLInputElement>): void =>
          onChange(currentTarget.checked)
        }
      />
      <span>{children}</span>
    </label>
  );
}
