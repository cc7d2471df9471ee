import type { JSX } from 'preact';

export function PresentButton(): JSX.Element | null {
  return null;
}
