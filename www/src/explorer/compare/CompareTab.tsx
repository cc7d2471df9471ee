import type { JSX, TargetedEvent } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Method, Standing } from '../../../wasm/hitseg.js';
import { drawing, run, runVersion } from '../../state/facts.ts';
import { status } from '../../state/solving.ts';
import { Working } from '../../ui/Working.tsx';
import { METHODS } from '../playback/methods.ts';
import * as comparison from './comparison.ts';
import { StandingsTable } from './StandingsTable.tsx';
import './compare.css';

/** In ms. The comparison waits for a pause in the editing. */
const DELAY = 150;
/** With more points, the table follows a dragged shift only when the drag pauses. */
const MOST_POINTS_FOLLOWED = 2_000;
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
  useEffect((): (() => void) => {
    const delay = drawing.value.points > MOST_POINTS_FOLLOWED ? DELAY : 0;
    const timer = window.setTimeout(comparison.followShifts, delay);
    return (): void => window.clearTimeout(timer);
  }, [runVersion.value]);

  if (!run.value) {
    return <p class="muted">The methods are compared here once the drawing is solved.</p>;
  }
  const base = comparison.areMassesAboveLp.value
    ? 'the cost of the given masses'
    : "the LP's value";
  return (
    <div class="compare stack">
      <p>These are the results of all methods on this drawing. Choose one to see its answer.</p>
      <StandingsTable />
      <Activity />
      <Remarks />
      <TimeLimit />
      <small>
        A method never costs more than its proved approximation ratio times {base}. For random
        shifts, this holds for the expected cost. Exact is compared with OPT. The times do not
        include solving the LP.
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
    <label class="field time-limit">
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
