// An answer that is marked on the drawing, or typed for each of its points or segments.
import type { JSX, TargetedEvent } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Mark, Question, Target } from '../../../wasm/hitseg.js';
import { hovers, useMarks, usePicker } from '../../ui/hooks.ts';
import { onPoints, onSegments } from '../../ui/marks.ts';
import { formatNumber } from '../../ui/numbers.ts';
import { Toggles } from '../../ui/Toggles.tsx';
import type { Value } from '../format/answers.ts';
import type { Answering } from './answering.ts';

/** Typed amounts are text; what is marked has the amount 1. */
export function entriesOf({ typed }: Question, amounts: number[]): Value {
  const written = (amount: number): string => (amount === 0 ? '' : formatNumber(amount, 8));
  return typed ? amounts.map(written) : amounts;
}

export function marksOfAnswer({ kind, typed }: Question, entries: Value): Mark[] {
  return entries.flatMap((entry: Value[number], index: number): Mark[] => {
    if (!entry || !String(entry).trim()) return [];
    const label = typed ? String(entry).slice(0, 6) : '';
    return kind === 'point'
      ? [onPoints('ring', 'accent', [index], label)]
      : [onSegments('solid', 'accent', [index], label)];
  });
}

export function TaskAnswer(props: Answering & { question: Question }): JSX.Element {
  const { question, value, outcome, offers, give, check } = props;
  const { kind, typed, names, start, solution } = question;
  const own = value?.length === names.length ? value : entriesOf(question, start);
  const entries = outcome?.kind === 'shown' ? entriesOf(question, solution) : own;
  const toggle = (index: number): void => give(entries.with(index, entries[index] ? 0 : 1));
  usePicker({ kinds: typed ? [] : [kind], pick: ({ index }: Target): void => toggle(index) });

  const marks = (): Mark[] => {
    const { points = [], segments = [] } = outcome?.verdict ?? {};
    const blamed = [onPoints('glow', 'bad', points), onSegments('solid', 'bad', segments)];
    return [...marksOfAnswer(question, entries), ...blamed];
  };
  useMarks('answer', useMemo(marks, [value, outcome]));

  const submit = (event: Event): void => {
    event.preventDefault();
    check(entries);
  };
  const field = (name: string, index: number): JSX.Element => (
    <label key={index} {...hovers({ kind, index })}>
      {name}
      <input
        type="text"
        autocomplete="off"
        placeholder="0"
        maxLength={200}
        value={entries[index]}
        onInput={({ currentTarget }: TargetedEvent<HTMLInputElement>): void =>
          give(entries.with(index, currentTarget.value))
        }
      />
    </label>
  );
  return (
    <form class="row task" onSubmit={submit}>
      {typed ? (
        <div class="amounts">{names.map(field)}</div>
      ) : (
        <Toggles
          kind={kind}
          names={names}
          isOn={(index: number): boolean => !!entries[index]}
          toggle={toggle}
        />
      )}
      {offers.hints && (
        <button type="submit" class="primary">
          Check
        </button>
      )}
    </form>
  );
}
