import type { JSX } from 'preact';

export function CompareTab(): JSX.Element | null {
  return null;
}
