import type { JSX } from 'preact';

export function FileMenu(): JSX.Element | null {
  return null;
}
