import type { JSX } from 'preact';
import { optimumBounds } from '../state/optimum.ts';
import { formatCost } from './numbers.ts';

/** Stands in for OPT in the cost bar while it is not proved. */
export function OptimumBounds(): JSX.Element | null {
  if (!optimumBounds.value) return null;
  const { lower, upper, isSearching } = optimumBounds.value;
  return (
    <small data-testid="optimum-bounds">
      The optimum is between {formatCost(lower, 2)} and {formatCost(upper, 2)}
      {isSearching ? '…' : '. Its exact value is not known yet.'}
    </small>
  );
}
