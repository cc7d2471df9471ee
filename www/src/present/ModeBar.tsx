import type { JSX } from 'preact';

export function ModeBar(): JSX.Element | null {
  return null;
}
