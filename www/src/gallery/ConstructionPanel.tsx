import type { JSX } from 'preact';

export function ConstructionPanel(): JSX.Element | null {
  return null;
}
