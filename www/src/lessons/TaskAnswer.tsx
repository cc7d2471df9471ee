// An answer that is marked on the drawing, or typed for each of its points or segments.
import type { JSX, TargetedEvent } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import {
  type Mark,
  type Question,
  type Target,
  typedNumber,
  type Verdict,
} from '../../wasm/hitseg.js';
import { explorer } from '../state/engine.ts';
import { hovers, useMarks, usePicker } from '../ui/hooks.ts';
import { onPoints, onSegments } from '../ui/marks.ts';
import { formatNumber } from '../ui/numbers.ts';
import { Toggles } from '../ui/Toggles.tsx';
import type { AnswerProps } from './Answer.tsx';
import { explain, explainUnreadable } from './feedback.ts';

const written = (amount: number): string => (amount === 0 ? '' : formatNumber(amount, 4));

export function TaskAnswer(props: AnswerProps & { question: Question }): JSX.Element {
  const { staged, question, outcome, report } = props;
  const { kind, typed, names, start, solution } = question;
  const [entries, setEntries] = useState(start.map(written));
  const [verdict, setVerdict] = useState<Verdict>();
  const enter = (index: number, text: string): void => {
    setEntries(entries.with(index, text));
    setVerdict(undefined);
    report(undefined);
  };
  const toggle = (index: number): void => enter(index, entries[index] ? '' : '1');
  usePicker({ kinds: typed ? [] : [kind], pick: ({ index }: Target): void => toggle(index) });
  useEffect((): void => {
    if (outcome?.kind !== 'shown') return;
    setEntries(solution.map(written));
    setVerdict(undefined);
  }, [outcome]);

  const marks = (): Mark[] => {
    const own = entries.flatMap((text: string, index: number): Mark[] => {
      if (!text.trim()) return [];
      const label = typed ? text.slice(0, 8) : '';
      return kind === 'point'
        ? [onPoints('ring', 'accent', [index], label), onPoints('glow', 'accent', [index])]
        : [onSegments('solid', 'accent', [index], label)];
    });
    const { points = [], segments = [] } = verdict ?? {};
    return [...own, onPoints('glow', 'bad', points), onSegments('solid', 'bad', segments)];
  };
  useMarks('answer', useMemo(marks, [entries, verdict]));

  const check = (event: Event): void => {
    event.preventDefault();
    try {
      const amounts = entries.map((text: string): number => (text.trim() ? typedNumber(text) : 0));
      const found = explorer.lessonVerdict(staged.screen.task ?? '', Float64Array.from(amounts));
      setVerdict(found);
      report(
        found.outcome === 'right' ? { kind: 'right' } : { kind: 'wrong', why: explain(found) },
      );
    } catch (error) {
      report({ kind: 'wrong', why: explainUnreadable(error) });
    }
  };
  const field = (name: string, index: number): JSX.Element => (
    <label key={name} {...hovers({ kind, index })}>
      {name}
      <input
        type="text"
        autocomplete="off"
        placeholder="0"
        value={entries[index]}
        onInput={({ currentTarget }: TargetedEvent<HTMLInputElement>): void =>
          enter(index, currentTarget.value)
        }
      />
    </label>
  );
  return (
    <form class="stack" onSubmit={check}>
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
      <div class="row">
        <button type="submit" class="primary">
          Check
        </button>
      </div>
    </form>
  );
}
