// The shifts that cost the most. The answer is the student's record.
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Explorer, Worst } from '../../../wasm/hitseg.js';
import { Shift } from '../../explorer/playback/CloseUp.tsx';
import { Figures } from '../../explorer/proof/Figures.tsx';
import { setShifts } from '../../state/actions.ts';
import { explorer } from '../../state/engine.ts';
import { run } from '../../state/facts.ts';
import { lastStep, seek } from '../../state/playback.ts';
import { formatNumber } from '../../ui/numbers.ts';
import type { Lane } from '../../worker/lane.ts';
import type { Value } from '../format/answers.ts';
import { detailOf } from './feedback.ts';
import type { Answering, Question, QuestionKind } from './kind.ts';
import { shiftsIn, useShifts } from './shifts.ts';

const MOST_SLIDERS = 12;
const MILDER = 'Other shifts cost even more.';

function pose(board: Explorer): Question {
  const found = board.worst();
  if (!found) throw new Error('this needs a drawing that can be solved');
  const judge: Question['judge'] = (value) => board.judgeWorst(shiftsIn(value));
  const inWords = (value: Value): string => {
    const verdict = judge(value);
    const cost = detailOf(verdict, 'yours');
    return cost ? `cost ${cost} of ${detailOf(verdict, 'most')}` : 'no shifts';
  };
  return {
    control: (answering) =>
      found.varies ? (
        <WorstShifts {...answering} board={board} found={found} />
      ) : (
        <p class="notice">Every shift costs the same here. Try another drawing.</p>
      ),
    judge,
    explain: () => MILDER,
    inWords,
    solution: () => found.shifts,
    printedSolution: () => ({ shifts: found.shifts }),
  };
}

function showShifts(shifts: Value): void {
  setShifts(shiftsIn(shifts));
  seek(lastStep.value);
}

function WorstShifts(props: Answering & { board: Explorer; found: Worst }): JSX.Element {
  const { board, found, value, isShown, offers, give, check, peek } = props;
  useLayoutEffect((): void => {
    // Any other method gives way to the plain rounding.
    showShifts(run.peek()?.phases ? [...explorer.shifts()] : found.shifts.map(() => 0));
  }, []);
  const { cost = 0, expected, bound } = run.value ?? {};
  const record = value && board.costOfShifts(shiftsIn(value));
  const isWorst = board.judgeWorst(explorer.shifts()).score === 1;
  useShifts(isShown ? found.shifts : value, (shifts: Value): void => {
    const now = board.costOfShifts(shiftsIn(shifts)) ?? 0;
    if (now < (record ?? 0)) return;
    (board.judgeWorst(shiftsIn(shifts)).score === 1 ? check : give)(shifts);
  });
  const reveal = (): void => {
    peek();
    showShifts(found.shifts);
  };
  const praise = found.proved
    ? 'No shifts cost more.'
    : `The search tried ${found.tried} choices of shifts, and none cost more.`;
  const slider = (row: number): JSX.Element => (
    <Shift key={row} row={row} label={board.nameOfRow(row)} />
  );
  return (
    <>
      <p>
        Move the shifts to make the cost as high as you can. The guarantee is about the expected
        cost, so one run may even exceed it.
      </p>
      <p
        class={isWorst && offers.hints ? 'notice good' : 'notice'}
        role="status"
        data-testid="verdict"
      >
        These shifts cost {formatNumber(cost)}. {offers.hints && (isWorst ? praise : MILDER)}
      </p>
      <div>{found.freeRows.slice(0, MOST_SLIDERS).toReversed().map(slider)}</div>
      {value && cost < (record ?? 0) && (
        <p class="notice field">
          Your record is kept as your answer.
          <button type="button" onClick={() => showShifts(value)}>
            Back to my record
          </button>
        </p>
      )}
      <Figures
        headings={['cost']}
        lines={[
          ['**Your record**', record ?? cost],
          ['The expected cost', expected],
          ['The guarantee', bound],
        ]}
      />
      {offers.solutions && (
        <div class="row">
          <button type="button" disabled={isWorst} onClick={reveal}>
            Show the worst
          </button>
        </div>
      )}
    </>
  );
}

async function search(board: Explorer, lane: Lane): Promise<void> {
  board.setWorst(await lane.call('worstShifts', [board.snapshot() as Uint8Array]));
}

export const worst: QuestionKind = {
  key: 'task',
  task: 'worst',
  shape: (_, { layout }) => `worst ${layout}`,
  usesCanvas: true,
  search,
  asked: () => ({ kind: 'worst-shifts' }),
  pose,
  answerOn: (board) => [...board.shifts()],
};
