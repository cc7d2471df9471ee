// The whole algorithm by hand.
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type {
  Mark,
  PosedStep,
  StepInfo,
  StepKind,
  StepsProgress,
  Target,
  Verdict,
} from '../../../../wasm/hitseg.js';
import { explorer } from '../../../state/engine.ts';
import { runVersion, steps } from '../../../state/facts.ts';
import { causeOf } from '../../../state/messages.ts';
import { viewOverride } from '../../../state/view.ts';
import { useMarks, usePicker } from '../../../ui/hooks.ts';
import { formatNumber } from '../../../ui/numbers.ts';
import { STEP_END } from './answer.ts';
import { marksOfSteps } from './marks.ts';
import { StepQuestion } from './StepQuestion.tsx';
import './steps.css';

const PHASES: Record<StepKind, string> = {
  picks: 'Picks',
  unhit: 'Unhit',
  block: 'Blocks',
  repair: 'Repairs',
  cost: 'Cost',
};

interface Props {
  answer: number[];
  setAnswer: (answer: number[]) => void;
  /** Without them, a wrong step is refused but not explained. */
  hints: boolean;
  solutions: boolean;
  /** Called when a step's solution is asked for. */
  onPeek?: () => void;
}

/** Or why this drawing cannot be run by hand. */
function progressOf(answer: number[]): StepsProgress | string {
  try {
    return explorer.stepsProgress(Float64Array.from(answer));
  } catch (error) {
    // An answer that does not fit the drawing starts again.
    return answer.length > 0 ? progressOf([]) : causeOf(error);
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

export function Steps(props: Props): JSX.Element {
  const progress = useMemo(
    (): StepsProgress | string => progressOf(props.answer),
    [String(props.answer), runVersion.value],
  );
  if (typeof progress === 'string') return <p class="notice">{progress}</p>;
  return <Sheet {...props} progress={progress} />;
}

function Sheet(props: Props & { progress: StepsProgress }): JSX.Element {
  const { answer, setAnswer, hints, solutions, onPeek, progress } = props;
  const { done, next } = progress;
  const settled = done.flatMap((step: PosedStep): number[] => [...step.answer, STEP_END]);
  const marked = answer.slice(answer.lastIndexOf(STEP_END) + 1);
  const [refused, setRefused] = useState<{ at: number; verdict: Verdict }>();
  const mistake = refused?.at === done.length ? refused.verdict : undefined;
  const give = (numbers: number[]): void => {
    setRefused(undefined);
    setAnswer(numbers);
  };
  const check = (given: number[]): void => {
    const longer = [...settled, ...given, STEP_END];
    const verdict = explorer.stepsProgress(Float64Array.from(longer)).mistake;
    if (verdict) setRefused({ at: done.length, verdict });
    else give(longer);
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
          {...{ step: next, done, marked, toggle, check, mistake, hints }}
          onShow={
            solutions
              ? (): void => {
                  onPeek?.();
                  give([...settled, ...next.answer]);
                }
              : undefined
          }
        />
      ) : (
        <p role="status" data-testid="verdict">
          Every step is done. Everything is hit, for {formatNumber(done[done.length - 1].answer[0])}
          .
        </p>
      )}
      {done.length > 0 && (
        <button type="button" class="link" onClick={(): void => give([])}>
          Start again
        </button>
      )}
    </div>
  );
}
