// A shift that makes a claim true. The answer is every row's shift.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Explorer } from '../../../wasm/hitseg.js';
import { Shift } from '../../explorer/playback/CloseUp.tsx';
import { explorer } from '../../state/engine.ts';
import { formatNumber } from '../../ui/numbers.ts';
import type { Value } from '../format/answers.ts';
import type { Screen } from '../format/lesson.ts';
import { phrase } from '../format/schema-parts.ts';
import { Claim } from './fields.tsx';
import type { Answering, FormProps, Question, QuestionKind } from './kind.ts';
import { NO_SHIFTS, shiftsIn, useShifts } from './shifts.ts';

declare module '../format/lesson.ts' {
  interface Screen {
    until?: string;
  }
}

function pose(board: Explorer, { until: claim = '', slide, hint = '' }: Screen): Question {
  board.lessonClaim(claim);
  if (slide === undefined) throw new Error('it needs a row to slide');
  const row = board.lessonRow(slide);
  const solution = (): number[] | undefined => {
    const shifts = board.shiftsUntil(claim, row);
    return shifts && [...shifts];
  };
  const question: Question = {
    control: (answering) => <SlidingAnswer {...answering} question={question} row={row} />,
    judge: (value) => board.judgeShifts(claim, shiftsIn(value)),
    explain: () => `Not this shift. ${hint}`,
    inWords: (value) => (row in value ? `shift ${formatNumber(Number(value[row]))}` : 'no shift'),
    solution,
    printedSolution: () => ({ shifts: solution() }),
  };
  return question;
}

/** It is right as soon as the shift makes the claim true. */
function SlidingAnswer(props: Answering & { question: Question; row: number }): JSX.Element {
  const { question, row, value, verdict, isShown, offers, give, check } = props;
  const solution = useMemo(() => (isShown ? question.solution() : undefined), [isShown]);
  useShifts(solution ?? value, (shifts: Value): void =>
    question.judge(shifts).score === 1 ? check(shifts) : give(shifts),
  );
  return (
    <>
      <Shift row={row} />
      {offers.hints && (
        <div class="row">
          <button
            type="button"
            disabled={isShown || verdict?.score === 1}
            onClick={() => check([...explorer.shifts()])}
          >
            Check
          </button>
        </div>
      )}
    </>
  );
}

function Form({ screen, change }: FormProps): JSX.Element {
  return (
    <Claim
      name="Goal"
      value={screen.until ?? ''}
      onChange={(to) => change({ until: to }, 'until')}
    />
  );
}

export const until: QuestionKind = {
  key: 'until',
  keys: { until: { schema: phrase, name: 'The goal' } },
  presets: {
    until: {
      title: 'Slide a shift until…',
      keys: {
        until: 'picked(#) = 1',
        slide: '#',
        ask: 'Find a shift that picks {{#}}.',
        step: 'shift #',
      },
      pointing: { prompt: 'Click the point that is to be picked.', lack: NO_SHIFTS, step: 'lp' },
      needsSmallDrawing: true,
    },
  },
  Form,
  shape: (_, { layout }) => `until ${layout}`,
  usesCanvas: true,
  hasSlider: true,
  asked: ({ until: claim = '', slide = '' }) => ({ kind: 'until', claim, slide }),
  pose,
};
