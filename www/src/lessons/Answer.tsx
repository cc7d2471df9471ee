// The four kinds of question. The solver judges each answer.

import type { JSX, TargetedEvent } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { setShift } from '../state/actions.ts';
import { explorer } from '../state/engine.ts';
import { runVersion } from '../state/facts.ts';
import { Rich } from '../ui/Rich.tsx';
import { explainUnreadable } from './feedback.ts';
import type { Choice, Trap } from './format.ts';
import type { Staged } from './staging.ts';
import { TaskAnswer } from './TaskAnswer.tsx';

export type Outcome = { kind: 'right' | 'shown' } | { kind: 'wrong'; why: string };

export interface AnswerProps {
  staged: Staged;
  outcome?: Outcome;
  report: (outcome: Outcome | undefined) => void;
}

/** The slider's steps. */
const SHIFT_STEPS = 100;
/** A number that is off by less than this share was probably just rounded. */
const CLOSE = 0.02;

export function Answer(props: AnswerProps): JSX.Element {
  const { question, screen } = props.staged;
  if (question) return <TaskAnswer {...props} question={question} />;
  if (screen.number !== undefined) return <NumberAnswer {...props} />;
  return screen.choices ? <Choices {...props} /> : <SlidingAnswer {...props} />;
}

function NumberAnswer({ staged: { screen }, outcome, report }: AnswerProps): JSX.Element {
  const [typed, setTyped] = useState('');
  const wanted = String(screen.number);
  useEffect((): void => {
    if (outcome?.kind === 'shown') setTyped(explorer.lessonText(wanted));
  }, [outcome]);
  const judge = (): Outcome => {
    const side = explorer.lessonCompare(typed, wanted);
    if (side === 0) return { kind: 'right' };
    const isSprung = ({ equals }: Trap): boolean =>
      explorer.lessonCompare(typed, String(equals)) === 0;
    const isClose = explorer.lessonCompare(typed, `${1 + side * CLOSE} * (${wanted})`) !== side;
    const general = isClose
      ? 'That is close. Give more decimal places, or the exact value.'
      : `That is too ${side < 0 ? 'small' : 'large'}. ${screen.hint ?? ''}`;
    return { kind: 'wrong', why: screen.traps?.find(isSprung)?.say ?? general };
  };
  const check = (event: Event): void => {
    event.preventDefault();
    try {
      report(judge());
    } catch (error) {
      report({ kind: 'wrong', why: explainUnreadable(error) });
    }
  };
  return (
    <form class="row" onSubmit={check}>
      <input
        type="text"
        aria-label="Your answer"
        autocomplete="off"
        placeholder="0.75, 3/4, 1/e …"
        size={14}
        required
        value={typed}
        onInput={({ currentTarget }: TargetedEvent<HTMLInputElement>): void =>
          setTyped(currentTarget.value)
        }
      />
      <button type="submit" class="primary">
        Check
      </button>
    </form>
  );
}

function Choices({ staged: { screen, truths }, outcome, report }: AnswerProps): JSX.Element {
  const [chosen, setChosen] = useState<number>();
  const marked = outcome?.kind === 'shown' ? truths.indexOf(true) : chosen;
  const button = ({ say, because = '' }: Choice, at: number): JSX.Element => {
    const choose = (): void => {
      setChosen(at);
      report(truths[at] ? { kind: 'right' } : { kind: 'wrong', why: because });
    };
    return (
      <button key={say} type="button" class="choice" aria-pressed={marked === at} onClick={choose}>
        <span>
          <Rich text={say} />
        </span>
      </button>
    );
  };
  return <div class="choices">{screen.choices?.map(button)}</div>;
}

/** It is right as soon as the shift makes the claim true. */
function SlidingAnswer({ staged: { screen, row = 0 }, outcome, report }: AnswerProps): JSX.Element {
  const holds = (): boolean => explorer.lessonClaim(screen.until ?? '');
  const isSettled = outcome !== undefined && outcome.kind !== 'wrong';
  useEffect((): void => {
    if (!isSettled && holds()) report({ kind: 'right' });
  }, [runVersion.value]);
  useEffect((): void => {
    for (let step = 1; outcome?.kind === 'shown' && step < SHIFT_STEPS && !holds(); step++) {
      setShift(row, step / SHIFT_STEPS);
    }
  }, [outcome]);
  const explain = (): void => report({ kind: 'wrong', why: `Not this shift. ${screen.hint}` });
  return (
    <div class="row">
      <button type="button" disabled={isSettled} onClick={explain}>
        Check
      </button>
    </div>
  );
}
