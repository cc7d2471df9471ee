import type { ComponentChildren, JSX } from 'preact';

interface Props {
  source: ComponentChildren;
  cause: string;
  /** Only its author is shown it. */
  isMild?: boolean;
}

/** What cannot be shown, at its place in the text. Inside a `.preview`, the cause is spelt out. */
export function Mistake({ source, cause, isMild }: Props): JSX.Element {
  return (
    <span class={isMild ? 'mistake mild' : 'mistake'} title={cause}>
      <span>{source}</span>
      <small> {cause}</small>
    </span>
  );
}
