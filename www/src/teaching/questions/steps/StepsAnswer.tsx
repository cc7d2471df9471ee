import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type {
  Explorer,
  Mark,
  PosedStep,
  StepInfo,
  StepKind,
  StepsProgress,
  Target,
  Verdict,
} from '../../../../wasm/hitseg.js';
import { run, steps } from '../../../state/facts.ts';
import { viewOverride } from '../../../state/view.ts';
import { useMarks, usePicker } from '../../../ui/hooks.ts';
import { formatNumber } from '../../../ui/numbers.ts';
import type { Answering } from '../kind.ts';
import { marksOfSteps } from './marks.ts';
import { StepQuestion } from './StepQuestion.tsx';
import { STEP_END } from './words.ts';
import './steps.css';

const PHASES: Record<StepKind, string> = {
  picks: 'Picks',
  unhit: 'Unhit',
  block: 'Blocks',
  repair: 'Repairs',
  cost: 'Cost',
};

interface Props extends Answering {
  board: Explorer;
  solution: number[];
}

/** An answer that does not fit the drawing starts again. */
function progressOf(board: Explorer, answer: number[]): StepsProgress {
  try {
    return board.stepsProgress(Float64Array.from(answer));
  } catch {
    return board.stepsProgress(new Float64Array());
  }
}

/** Holds the picture at the masses, so that all that it shows beyond them is the student's. */
function useMassesOnly(): void {
  const time = Math.max(
    1,
    steps.value.findLastIndex(({ chapter }: StepInfo): boolean => chapter === 'lp'),
  );
  useEffect((): (() => void) => {
    viewOverride.value = { time, focus: undefined, strip: false, gauges: false };
    return (): void => {
      viewOverride.value = {};
    };
  }, [time]);
}

export function StepsAnswer(props: Props): JSX.Element {
  const { board, solution, value, isShown, offers, peek } = props;
  const { hints, solutions } = offers;
  const answer = isShown ? solution : (value?.map(Number).filter(Number.isFinite) ?? []);
  const progress = useMemo((): StepsProgress => progressOf(board, answer), [String(answer), board]);
  const { done, next } = progress;
  const settled = done.flatMap((step: PosedStep): number[] => [...step.answer, STEP_END]);
  const marked = answer.slice(answer.lastIndexOf(STEP_END) + 1);
  const [refused, setRefused] = useState<{ at: number; verdict: Verdict }>();
  const mistake = refused?.at === done.length ? refused.verdict : undefined;
  const give = (numbers: number[]): void => {
    setRefused(undefined);
    if (progressOf(board, numbers).next) props.give(numbers, true);
    else props.check(numbers);
  };
  const check = (given: number[]): void => {
    const longer = [...settled, ...given, STEP_END];
    const verdict = board.stepsProgress(Float64Array.from(longer)).mistake;
    if (verdict) setRefused({ at: done.length, verdict });
    else give(longer);
  };
  const checkCost = (typed: string): void => {
    const verdict = board.judgeCost(typed);
    if (verdict.outcome === 'right') check(next?.answer ?? []);
    else setRefused({ at: done.length, verdict });
  };
  const toggle = (index: number): void =>
    give([
      ...settled,
      ...(marked.includes(index) ? marked.toSpliced(marked.indexOf(index), 1) : [...marked, index]),
    ]);
  const kind = next?.kind === 'unhit' ? 'segment' : 'point';
  usePicker({
    kinds: next && next.kind !== 'cost' ? [kind] : [],
    pick: ({ index }: Target): void => toggle(index),
  });
  useMassesOnly();
  useMarks(
    'steps',
    useMemo(
      (): Mark[] => marksOfSteps(progress, marked, hints ? mistake : undefined),
      [progress, mistake],
    ),
  );

  const kinds = Object.keys(PHASES) as StepKind[];
  const reached = next ? kinds.indexOf(next.kind) : kinds.length;
  return (
    <div class="stack by-hand" data-testid="steps" data-done={done.length}>
      {run.value?.integral && (
        <p class="notice">Every mass is 0 or 1 here, so the shifts do not matter.</p>
      )}
      <ol class="phases">
        {kinds.map(
          (phase: StepKind, at: number): JSX.Element => (
            <li
              key={phase}
              data-done={at < reached}
              aria-current={at === reached ? 'step' : undefined}
            >
              {PHASES[phase]}
            </li>
          ),
        )}
      </ol>
      {next ? (
        <StepQuestion
          key={next.kind}
          {...{ step: next, done, marked, toggle, check, checkCost, mistake, hints }}
          onShow={
            solutions
              ? (): void => {
                  peek();
                  give([...settled, ...next.answer]);
                }
              : undefined
          }
        />
      ) : (
        <p role="status" data-testid="verdict">
          Every step is done. Everything is hit, at a cost of{' '}
          {formatNumber(done[done.length - 1].answer[0])}.
        </p>
      )}
      {done.length > 0 && (
        <button type="button" class="link" onClick={(): void => give([])}>
          Back to the first step
        </button>
      )}
    </div>
  );
}
