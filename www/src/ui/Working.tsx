import type { JSX } from 'preact';
import type { Progress, Stage } from '../../wasm/hitseg.js';
import { formatCost, formatPercent } from './numbers.ts';

const STAGES: Record<Stage, string> = {
  lp: 'Solving the LP',
  derandomizing: 'Fixing the shifts',
  searching: 'Searching',
};

interface Props {
  /** Shown until there is progress to show. */
  label: string;
  progress?: Progress;
  onCancel: () => void;
}

/** Long work: how far it has come, and the way to stop it. */
export function Working({ label, progress, onCancel }: Props): JSX.Element {
  const { stage, done, lower, upper } = progress ?? {};
  const text = stage ? STAGES[stage] : label;
  return (
    <div class="working">
      <span>
        {text}…
        {upper != null && lower != null && lower > 0 && (
          <small>
            between {formatCost(lower, 2)} and {formatCost(upper, 2)}, a gap of{' '}
            {formatPercent(Math.max(0, upper / lower - 1), 2)}
          </small>
        )}
      </span>
      {done == null ? <progress aria-label={text} /> : <progress aria-label={text} value={done} />}
      <button type="button" onClick={onCancel}>
        Cancel
      </button>
    </div>
  );
}
