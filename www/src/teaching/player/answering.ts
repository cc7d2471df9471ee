// One screen's answer, as the notebook has it. Its verdict is never kept, but given afresh.
import { useMemo } from 'preact/hooks';
import type { Verdict } from '../../../wasm/hitseg.js';
import type { Notebook } from '../../state/notebook.ts';
import { offers, recordSeen } from '../../state/permissions.ts';
import type { Answer, Value } from '../format/answers.ts';
import type { Answering, Question } from '../questions/kind.ts';

export interface Answered extends Answering {
  outcome?: 'right' | 'wrong' | 'shown';
  show: () => void;
}

export function useAnswering(
  notebook: Notebook,
  id: string,
  question: Question | undefined,
  isOutdated: boolean,
): Answered {
  const { value: stored, state } = notebook.answerTo(id);
  // The notebook reads all its answers anew after any change.
  const value = useMemo((): Value | undefined => stored, [JSON.stringify(stored)]);
  const isChecked = state === 'checked' && offers.value.hints;
  const verdict = useMemo(
    (): Verdict | undefined => (isChecked && value ? question?.judge(value) : undefined),
    [question, value, isChecked],
  );
  const isShown = !!question && state === 'shown' && offers.value.solutions;
  const change = (changes: Answer): void => notebook.changeAnswer(id, changes);
  return {
    offers: offers.value,
    value,
    verdict,
    isShown,
    isOutdated,
    outcome: isShown ? 'shown' : verdict && (verdict.score === 1 ? 'right' : 'wrong'),
    give: (given, isUnfinished) =>
      change({ value: given, state: undefined, unfinished: isUnfinished }),
    check: (given) => change({ value: given, state: 'checked', unfinished: undefined }),
    show: (): void => {
      recordSeen('screen');
      change({ state: 'shown', peeked: true, restarted: undefined });
    },
    // A presentation has a notebook of its own, and the record belongs in the student's.
    peek: () => recordSeen('screen'),
  };
}
