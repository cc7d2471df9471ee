import type { JSX } from 'preact';

export function ProofTab(): JSX.Element | null {
  return null;
}
