import type { JSX } from 'preact';

export function TableTab(): JSX.Element | null {
  return null;
}
