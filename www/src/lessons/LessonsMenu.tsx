import type { JSX } from 'preact';

export function LessonsMenu(): JSX.Element | null {
  return null;
}
