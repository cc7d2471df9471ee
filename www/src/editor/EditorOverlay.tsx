import type { JSX } from 'preact';

export function EditorOverlay(): JSX.Element | null {
  return null;
}
