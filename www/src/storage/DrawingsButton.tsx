import type { JSX } from 'preact';

export function DrawingsButton(): JSX.Element | null {
  return null;
}
