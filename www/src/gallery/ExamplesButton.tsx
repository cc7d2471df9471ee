import type { JSX } from 'preact';

export function ExamplesButton(): JSX.Element | null {
  return null;
}
