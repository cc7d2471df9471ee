// An answer that is marked on the drawing, or typed for each of its points or segments.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Explorer, Mark, PosedTask } from '../../../wasm/hitseg.js';
import { hovers, useMarks, usePicker } from '../../ui/hooks.ts';
import { onPoints, onSegments } from '../../ui/marks.ts';
import { formatNumber } from '../../ui/numbers.ts';
import { Toggles } from '../../ui/Toggles.tsx';
import type { Value } from '../format/answers.ts';
import { firstWord, type Screen } from '../format/lesson.ts';
import { phrase } from '../format/schema-parts.ts';
import { explain } from './feedback.ts';
import type { Answering, Question, QuestionKind } from './kind.ts';
import { ReadAs, readingOf } from './ReadAs.tsx';
import { TASK_PRESETS } from './task-presets.ts';

function pose(board: Explorer, { task: asked = '', hint = '' }: Screen): Question {
  const posed = board.lessonQuestion(asked);
  const solution = entriesOf(posed, posed.solution);
  return {
    control: (answering) => <TaskAnswer {...answering} posed={posed} />,
    judge: (value) => board.judgeTask(asked, value.map(String)),
    explain: (verdict) => `${explain(verdict)} ${verdict.outcome === 'unreadable' ? '' : hint}`,
    inWords: (value) => inWords(posed, value),
    solution: () => posed.solution,
    printedSolution: () => ({ marks: marksOfAnswer(posed, solution) }),
  };
}

function inWords({ names, typed }: PosedTask, value: Value): string {
  if (value.length !== names.length) return '';
  const given = names.flatMap((name, at): string[] => {
    const amount = typeof value[at] === 'number' ? formatNumber(value[at]) : value[at].trim();
    if (!amount || amount === '0') return [];
    return [typed ? `${name} = ${amount}` : name];
  });
  return given.join(', ') || 'none';
}

/** Typed amounts are text; what is marked has the amount 1. */
function entriesOf({ typed }: PosedTask, amounts: number[]): Value {
  const written = (amount: number): string => (amount === 0 ? '' : formatNumber(amount, 8));
  return typed ? amounts.map(written) : amounts;
}

function marksOfAnswer({ kind, typed }: PosedTask, entries: Value): Mark[] {
  return entries.flatMap((entry: Value[number], index: number): Mark[] => {
    if (!entry || !String(entry).trim()) return [];
    const label = typed ? String(entry).slice(0, 6) : '';
    return kind === 'point'
      ? [onPoints('ring', 'accent', [index], label)]
      : [onSegments('solid', 'accent', [index], label)];
  });
}

function TaskAnswer(props: Answering & { posed: PosedTask }): JSX.Element {
  const { posed, value, verdict, isShown, offers, give, check } = props;
  const { kind, typed, names, start, solution } = posed;
  const own = value?.length === names.length ? value : entriesOf(posed, start);
  const entries = isShown ? entriesOf(posed, solution) : own;
  const toggle = (index: number): void => give(entries.with(index, entries[index] ? 0 : 1));
  usePicker({ kinds: typed ? [] : [kind], pick: ({ index }) => toggle(index) });

  const marks = (): Mark[] => {
    const { points = [], segments = [] } = verdict ?? {};
    const blamed = [onPoints('glow', 'bad', points), onSegments('solid', 'bad', segments)];
    return [...marksOfAnswer(posed, entries), ...blamed];
  };
  useMarks('answer', useMemo(marks, [value, verdict, isShown, posed]));

  const [focused, setFocused] = useState<number>();
  const isUnreadable = (entry: Value[number]): boolean => !!readingOf(String(entry)).fault;
  const explained = entries[focused ?? -1] || entries.find(isUnreadable) || '';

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
        dir="ltr"
        aria-invalid={index !== focused && isUnreadable(entries[index])}
        value={entries[index]}
        onFocus={() => setFocused(index)}
        onInput={({ currentTarget }) => give(entries.with(index, currentTarget.value))}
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
      {typed && !isShown && verdict?.outcome !== 'unreadable' && (
        <ReadAs typed={String(explained)} />
      )}
    </form>
  );
}

export const task: QuestionKind = {
  key: 'task',
  keys: { task: { schema: phrase, name: 'The question no longer fits' } },
  presets: Object.fromEntries(
    Object.entries(TASK_PRESETS).map(([word, preset]) => [
      word,
      { ...preset, needsSmallDrawing: true },
    ]),
  ),
  shape: (screen, { layout }) => `${firstWord(screen.task)[0]} ${layout}`,
  usesCanvas: true,
  isTyped: true,
  asked: ({ task = '' }) => ({ kind: 'task', task }),
  pose,
};
