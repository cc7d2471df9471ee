import type { JSX } from 'preact';

export function Challenge(): JSX.Element | null {
  return null;
}
