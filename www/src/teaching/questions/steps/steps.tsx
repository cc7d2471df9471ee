// The whole algorithm by hand. The answer is each step that is done, then the one under way.
import type { Explorer } from '../../../../wasm/hitseg.js';
import { setOptions } from '../../../state/actions.ts';
import { options, run } from '../../../state/facts.ts';
import type { Value } from '../../format/answers.ts';
import type { Screen } from '../../format/lesson.ts';
import { detailOf, explain } from '../feedback.ts';
import type { Question, QuestionKind } from '../kind.ts';
import { StepsAnswer } from './StepsAnswer.tsx';
import { onPaper, STEP_END } from './words.ts';

function pose(board: Explorer, { hint = '' }: Screen): Question {
  const { solution } = board.lessonQuestion('steps');
  const judge: Question['judge'] = (value) => board.judgeTask('steps', value.map(String));
  const inWords = (value: Value): string => {
    const verdict = judge(value);
    const [done, all] = [detailOf(verdict, 'done'), detailOf(verdict, 'steps')];
    return all ? `${done} of ${all} steps` : '';
  };
  const withNextStep = (value: Value): Value | undefined => {
    const ends = [...solution.keys()].filter((at) => solution[at] === STEP_END);
    const done = value.filter((entry) => entry === STEP_END).length;
    return done + 1 < ends.length ? solution.slice(0, ends[done] + 1) : undefined;
  };
  return {
    control: (answering) => <StepsAnswer {...answering} board={board} solution={solution} />,
    judge,
    explain: (verdict) => `${explain(verdict)} ${hint}`,
    inWords,
    solution: () => solution,
    withNextStep,
    givenOnPaper: () => onPaper(board, solution).given,
    printedSolution: () => ({
      words: onPaper(board, solution).steps.join('. '),
      step: board.steps().length - 1,
    }),
  };
}

/** Any other method gives way to the plain rounding of one direction. */
function adaptCanvas(): boolean {
  const isOtherwise = !!run.peek() && (!run.peek()?.phases || (options.peek().primary ?? 1) > 1);
  if (isOtherwise) setOptions({ method: 'round', primary: undefined });
  return isOtherwise;
}

export const steps: QuestionKind = {
  key: 'task',
  task: 'steps',
  presets: {
    steps: {
      title: 'Run the whole algorithm by hand',
      keys: { task: 'steps', ask: 'Run the algorithm by hand.', step: 'lp' },
    },
  },
  shape: (_, { shifts }) => `steps ${shifts}`,
  usesCanvas: true,
  asked: () => ({ kind: 'task', task: 'steps' }),
  pose,
  adaptCanvas,
};
