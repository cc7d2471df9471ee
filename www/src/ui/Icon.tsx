import type { IconNode } from 'lucide';
import { h, type JSX } from 'preact';

/** One of Lucide's icons. It is decoration: the control round it carries the name. */
export function Icon({ of }: { of: IconNode }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      {of.map(([tag, attributes]: IconNode[number]): JSX.Element => h(tag, { ...attributes }))}
    </svg>
  );
}

interface IconButtonProps {
  icon: IconNode;
  label: string;
  shortcut?: string;
  disabled?: boolean;
  pressed?: boolean;
  onClick: () => unknown;
}

export function IconButton(props: IconButtonProps): JSX.Element {
  const { icon, label, shortcut, disabled, pressed, onClick } = props;
  return (
    <button
      type="button"
      class="quiet square"
      aria-label={label}
      aria-pressed={pressed}
      title={shortcut ? `${label} (${shortcut})` : label}
      disabled={disabled}
      onClick={(): unknown => onClick()}
    >
      <Icon of={icon} />
    </button>
  );
}
