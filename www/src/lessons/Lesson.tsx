import type { JSX } from 'preact';

export function Lesson(): JSX.Element | null {
  return null;
}
