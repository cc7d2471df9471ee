import type { JSX } from 'preact';
import { setOptions } from '../../state/actions.ts';
import { options } from '../../state/facts.ts';
import { cancelSolving, holding, solve, status } from '../../state/solving.ts';
import { Working } from '../../ui/Working.tsx';

/** Says why there is no run: it is on its way, was cancelled, or failed. */
export function SolveStatus(): JSX.Element | null {
  const now = status.value;
  if (now.kind === 'solved' || now.kind === 'unsolvable' || holding.value) return null;
  if (now.kind === 'solving') {
    return (
      <div class="card solve-status patient">
        <Working label="Solving" progress={now.progress} onCancel={cancelSolving} />
      </div>
    );
  }
  const failed = now.kind === 'failed';
  return (
    <div class={`card solve-status ${failed ? 'bad' : ''}`}>
      <p role={failed ? 'alert' : 'status'} data-testid={failed ? 'problem' : undefined}>
        {failed ? now.cause : 'Solving was cancelled.'}
      </p>
      {options.value.method !== 'round' && (
        <button type="button" onClick={(): unknown => setOptions({ method: 'round' })}>
          Use the paper's rounding
        </button>
      )}
      <button type="button" onClick={(): unknown => solve()}>
        Solve again
      </button>
    </div>
  );
}
