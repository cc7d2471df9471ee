import type { JSX } from 'preact';

export function MakeFractional(): JSX.Element | null {
  return null;
}
