// One screen's answer: kept in the student's link, and judged again whenever that is opened.
import { useLayoutEffect, useState } from 'preact/hooks';
import { setShifts } from '../../state/actions.ts';
import { explorer } from '../../state/engine.ts';
import { mode } from '../../state/params.ts';
import { type Answer, answerTo, type Value } from '../format/answers.ts';
import type { Offers } from '../format/lesson.ts';
import { changeAnswer, work } from '../format/work.ts';
import type { Prepared } from '../screens/preparing.ts';
import { type Judged, judge } from './judging.ts';

export interface Outcome extends Partial<Judged> {
  kind: 'right' | 'wrong' | 'shown';
}

export interface Answering {
  prepared: Prepared;
  offers: Offers;
  value?: Value;
  outcome?: Outcome;
  give: (value: Value) => void;
  /** Gives it as finished, with the verdict if there are hints. */
  check: (value: Value) => void;
  show: () => void;
  /** Notes that a part of the solution was shown. */
  peek: () => void;
}

export function useAnswering(id: string, prepared: Prepared, offers: Offers): Answering {
  // What a room is shown is nobody's homework.
  const isKept = mode.value !== 'present';
  const [answer, setAnswer] = useState<Answer>(isKept ? answerTo(work.peek(), id) : {});
  const [outcome, setOutcome] = useState<Outcome>();
  const settle = ({ value, state }: Answer): void => {
    if (state === 'checked' && value && offers.hints) {
      const judged = judge(explorer, prepared, value);
      setOutcome({ ...judged, kind: judged.isRight ? 'right' : 'wrong' });
    } else setOutcome(state === 'shown' && offers.solutions ? { kind: 'shown' } : undefined);
  };
  const change = (changes: Answer): void => {
    setAnswer((before: Answer): Answer => ({ ...before, ...changes }));
    settle(changes);
    if (isKept) changeAnswer(id, changes);
  };
  useLayoutEffect((): void => {
    if (!prepared.isAsking) return;
    const shifts = prepared.screen.until === undefined ? undefined : fittingShifts(answer.value);
    if (shifts?.length === explorer.shifts().length) setShifts(shifts, true);
    settle(answer);
  }, []);
  return {
    prepared,
    offers,
    value: answer.value,
    outcome,
    give: (value: Value): void => change({ value, state: undefined }),
    check: (value: Value): void => change({ value, state: 'checked' }),
    show: (): void => change({ state: 'shown', peeked: true }),
    peek: (): void => change({ peeked: true }),
  };
}

/** The value, if it is a list of shifts. */
export function fittingShifts(value: Value | undefined): number[] | undefined {
  const isShift = (entry: unknown): entry is number =>
    typeof entry === 'number' && entry >= 0 && entry < 1;
  return value?.every(isShift) ? value : undefined;
}
