import type { JSX, TargetedEvent } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Method, Standing } from '../../../wasm/hitseg.js';
import { run } from '../../state/facts.ts';
import { status } from '../../state/solving.ts';
import { Working } from '../../ui/Working.tsx';
import { METHODS } from '../playback/methods.ts';
import * as comparison from './comparison.ts';
import { StandingsTable } from './StandingsTable.tsx';
import './compare.css';

/** In ms. The comparison waits for a pause in the editing. */
const DELAY = 150;
const TIME_LIMITS = [1, 3, 10, 60];

export function CompareTab(): JSX.Element {
  const isSolved = status.value.kind === 'solved';
  useEffect((): (() => void) | undefined => {
    if (!isSolved) return;
    const timer = window.setTimeout(comparison.compare, DELAY);
    return (): void => {
      window.clearTimeout(timer);
      comparison.stop();
    };
  }, [isSolved, comparison.subject.value]);

  if (!run.value) {
    return <p class="muted">The methods are compared here once the drawing is solved.</p>;
  }
  const base = comparison.areMassesDearer.value ? 'given masses' : 'LP';
  return (
    <div class="compare stack">
      <p>Every method, on the same {base}. Choose a row to see its answer.</p>
      <StandingsTable />
      <Activity />
      <Remarks />
      <TimeLimit />
      <small>
        The factor is what is proved of the cost against the {base}: for random shifts, of the
        average cost; for exact, against the optimum. Times leave out the LP.
      </small>
    </div>
  );
}

function Activity(): JSX.Element | null {
  const working = comparison.working.value;
  if (working) {
    const label = `Running ${METHODS[working.method].name.toLowerCase()}`;
    return <Working label={label} progress={working.progress} onCancel={comparison.stop} />;
  }
  const isUnfinished = comparison.waiting.value.length > 0;
  if (!isUnfinished) return null;
  return (
    <button type="button" class="resume" onClick={comparison.compare}>
      Run the rest
    </button>
  );
}

function Remarks(): JSX.Element {
  const said = (method: Method, text: string): string => `${METHODS[method].name}: ${text}`;
  const failures = comparison.ALL_METHODS.flatMap((method: Method): string[] => {
    const outcome = comparison.outcomes.value[method];
    return outcome && 'failure' in outcome ? [said(method, outcome.failure)] : [];
  });
  const warnings = comparison.standings.value.rows.flatMap(
    ({ method, warnings }: Standing): string[] =>
      warnings.map((text: string): string => said(method, text)),
  );
  return (
    <>
      {[...failures, ...warnings].map(
        (text: string): JSX.Element => (
          <p key={text} class="notice">
            {text}
          </p>
        ),
      )}
    </>
  );
}

function TimeLimit(): JSX.Element {
  const choose = ({ currentTarget }: TargetedEvent<HTMLSelectElement>): void => {
    comparison.seconds.value = Number(currentTarget.value);
  };
  return (
    <label class="field">
      Time for each search
      <select value={comparison.seconds.value} onChange={choose}>
        {TIME_LIMITS.map(
          (limit: number): JSX.Element => (
            <option key={limit} value={limit}>
              {limit} s
            </option>
          ),
        )}
      </select>
    </label>
  );
}
