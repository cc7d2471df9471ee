// What marking has to ask the lecturer, once for the whole class.
import type { JSX } from 'preact';
import { count } from '../../ui/numbers.ts';
import type { Doubt } from './pairing.ts';
import type { Decide } from './useMarking.ts';

/** The rest follow as these are answered. */
const MOST_ASKED = 4;

export function Doubts(props: { doubts: [Doubt, number][]; decide: Decide }): JSX.Element {
  const { doubts, decide } = props;
  const asking = ([{ subject, words, replies, decision }, students]: [
    Doubt,
    number,
  ]): JSX.Element => (
    <fieldset key={subject} class="notice doubt" data-testid="doubt">
      <legend>
        {count(students, 'student')} {words}
      </legend>
      <div class="row">
        {replies.map(([value, reply]: [string, string]) => (
          <button
            key={value}
            type="button"
            aria-pressed={value === decision}
            onClick={(): void => decide(subject, value === decision ? '' : value)}
          >
            {reply}
          </button>
        ))}
      </div>
    </fieldset>
  );
  const open = doubts.filter(([{ decision }]): boolean => !decision);
  const decided = doubts.filter(([{ decision }]): unknown => decision);
  return (
    <>
      {open.slice(0, MOST_ASKED).map(asking)}
      {decided.length > 0 && (
        <details>
          <summary>Your {decided.length > 1 ? `${decided.length} decisions` : 'decision'}</summary>
          <div class="stack">{decided.map(asking)}</div>
        </details>
      )}
    </>
  );
}
