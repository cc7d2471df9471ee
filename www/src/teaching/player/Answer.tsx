// The kinds of question. They only gather an answer: the screen keeps it, and has it judged.
import type { JSX, TargetedEvent } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { setShifts } from '../../state/actions.ts';
import { explorer } from '../../state/engine.ts';
import { runVersion } from '../../state/facts.ts';
import { Rich } from '../../ui/Rich.tsx';
import type { Value } from '../format/answers.ts';
import { type Choice, firstWord } from '../format/lesson.ts';
import { OWN_ANSWERS } from '../screens/figures.ts';
import { slideUntil } from '../screens/preparing.ts';
import type { Answering } from './answering.ts';
import { judge } from './judging.ts';
import { TaskAnswer } from './TaskAnswer.tsx';

export function Answer(props: Answering): JSX.Element {
  const { question, screen } = props.prepared;
  if (Object.hasOwn(OWN_ANSWERS, firstWord(screen.task)[0])) return <OwnAnswer {...props} />;
  if (question) return <TaskAnswer {...props} question={question} />;
  if (screen.number !== undefined) return <NumberAnswer {...props} />;
  return screen.choices ? <Choices {...props} /> : <SlidingAnswer {...props} />;
}

function OwnAnswer(props: Answering): JSX.Element {
  const { prepared, value, outcome, offers, give, check, peek } = props;
  const Content = OWN_ANSWERS[firstWord(prepared.screen.task)[0]];
  const shown = outcome?.kind === 'shown' ? prepared.question?.solution : value?.map(Number);
  const setAnswer = (answer: number[]): void =>
    judge(explorer, prepared, answer).isRight ? check(answer) : give(answer);
  return <Content answer={shown ?? []} setAnswer={setAnswer} {...{ ...offers, onPeek: peek }} />;
}

function NumberAnswer({ prepared, value, outcome, offers, give, check }: Answering): JSX.Element {
  const isShown = outcome?.kind === 'shown';
  const typed = isShown ? (prepared.number ?? '') : (value?.[0] ?? '');
  const submit = (event: Event): void => {
    event.preventDefault();
    check([typed]);
  };
  return (
    <form class="row" onSubmit={submit}>
      <input
        type="text"
        aria-label="Your answer"
        autocomplete="off"
        placeholder="a number or formula"
        size={18}
        maxLength={200}
        required
        value={typed}
        onInput={({ currentTarget }: TargetedEvent<HTMLInputElement>): void =>
          give([currentTarget.value])
        }
      />
      {offers.hints && (
        <button type="submit" class="primary">
          Check
        </button>
      )}
    </form>
  );
}

function Choices({ prepared: { screen, truths }, value, outcome, check }: Answering): JSX.Element {
  const button = ({ say }: Choice, at: number): JSX.Element => (
    <button
      key={at}
      type="button"
      class="choice"
      aria-pressed={outcome?.kind === 'shown' ? truths[at] : value?.[0] === at}
      onClick={(): void => check([at])}
    >
      <span>
        <Rich text={say} isInControl />
      </span>
    </button>
  );
  return <div class="choices">{screen.choices?.map(button)}</div>;
}

/** It is right as soon as the shift makes the claim true. */
function SlidingAnswer({ prepared, outcome, offers, give, check }: Answering): JSX.Element | null {
  const { screen, row = 0 } = prepared;
  const isSettled = outcome !== undefined && outcome.kind !== 'wrong';
  const shifts = (): Value => [...explorer.shifts()];
  const seen = useRef(runVersion.peek());
  useEffect((): void => {
    if (isSettled || seen.current === runVersion.peek()) return;
    seen.current = runVersion.peek();
    if (judge(explorer, prepared, []).isRight) check(shifts());
    else give(shifts());
  }, [runVersion.value]);
  useEffect((): void => {
    if (outcome?.kind !== 'shown') return;
    slideUntil(explorer, row, screen.until ?? '');
    setShifts(explorer.shifts(), true);
  }, [outcome?.kind]);
  if (!offers.hints) return null;
  return (
    <div class="row">
      <button type="button" disabled={isSettled} onClick={(): void => check(shifts())}>
        Check
      </button>
    </div>
  );
}
