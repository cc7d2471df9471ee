import type { ComponentChildren, JSX } from 'preact';

interface Props {
  until: boolean;
  children: ComponentChildren;
}

/** Hides controls but keeps their room, so that nothing moves under the pointer as they appear. */
export function Reserved({ until, children }: Props): JSX.Element {
  return (
    <span style={{ display: 'contents', visibility: until ? undefined : 'hidden' }}>
      {children}
    </span>
  );
}
