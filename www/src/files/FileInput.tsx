import type { JSX } from 'preact';

export function FileInput(): JSX.Element | null {
  return null;
}
