// The cheapest hitting set of a drawing of any size, judged as it grows. The answer is its points.
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Explorer, Mark, Verdict } from '../../../wasm/hitseg.js';
import { Figures } from '../../explorer/proof/Figures.tsx';
import { run } from '../../state/facts.ts';
import { seek, step } from '../../state/playback.ts';
import { useMarks, usePicker } from '../../ui/hooks.ts';
import { onPoints, onSegments } from '../../ui/marks.ts';
import { count } from '../../ui/numbers.ts';
import { Toggles } from '../../ui/Toggles.tsx';
import type { Lane } from '../../worker/lane.ts';
import type { Value } from '../format/answers.ts';
import type { Offers } from '../format/lesson.ts';
import { detailOf } from './feedback.ts';
import type { Answering, Question, QuestionKind } from './kind.ts';
import { proveOptimum } from './optimum.ts';

/** Past this many points a list of buttons is no help. */
const MOST_LISTED = 60;
/** Past this many, a proof of the optimum is too unlikely to wait for. */
const MOST_SEARCHED = 2_000;

/** Those of the entries that are points of the drawing, each once. */
function picksIn(value: Value, board: Explorer): number[] {
  const { points } = board.drawingSummary();
  const isPoint = (at: number): boolean => Number.isInteger(at) && at >= 0 && at < points;
  return [...new Set(value.map(Number).filter(isPoint))];
}

function describe(verdict: Verdict, board: Explorer, { hints, solutions }: Offers): string {
  const { outcome, points } = verdict;
  const cost = `Your points cost ${detailOf(verdict, 'yours')}`;
  if (!hints) return `${cost}.`;
  if (outcome === 'unfinished') {
    return `${cost}, with ${count(Number(detailOf(verdict, 'unhit')), 'segment')} still unhit.`;
  }
  if (outcome === 'right') return 'That is optimal: no hitting set costs less.';
  if (outcome === 'spare') {
    return `Every segment is hit, but you do not need ${board.nameOfPoint(points[0])}.`;
  }
  const standing =
    outcome === 'below-expected' ? "You beat the algorithm's expected cost" : 'Everything is hit';
  const saving = detailOf(verdict, 'saving');
  if (!saving) return `${standing}.`;
  return `${standing}, but ${solutions ? `you can still save ${saving}` : 'a cheaper set exists'}.`;
}

function pose(board: Explorer): Question {
  if (!board.isSolved()) throw new Error('this needs a drawing that can be solved');
  const optimum = board.optimumPoints();
  const judge = (value: Value): Verdict =>
    board.judgeByHand(Uint32Array.from(picksIn(value, board)));
  const inWords = (value: Value): string => {
    const verdict = judge(value);
    const unhit = detailOf(verdict, 'unhit');
    return `cost ${detailOf(verdict, 'yours')}${unhit && `, ${unhit} unhit`}`;
  };
  return {
    control: (answering) => <ByHand {...answering} board={board} judge={judge} />,
    judge,
    explain: (verdict) => describe(verdict, board, { hints: true, solutions: false }),
    inWords,
    solution: () => optimum && [...optimum],
    printedSolution: () => ({ marks: [onPoints('ring', 'accent', [...(optimum ?? [])])] }),
    obstacleToMarking: optimum ? undefined : 'its optimum could not be proved',
  };
}

function ByHand(props: Answering & { board: Explorer; judge: Question['judge'] }): JSX.Element {
  const { board, judge, value, isShown, offers, give, check, peek } = props;
  const picks = useMemo((): number[] => picksIn(value ?? [], board), [value, board]);
  const verdict = useMemo((): Verdict => judge(picks), [picks]);
  const [isRinged, setRinged] = useState(false);
  const toggle = (point: number): void => {
    seek(0);
    const next = picks.includes(point)
      ? picks.toSpliced(picks.indexOf(point), 1)
      : [...picks, point];
    (judge(next).score === 1 ? check : give)(next);
  };
  usePicker({ kinds: ['point'], pick: ({ index }) => toggle(index) });
  useEffect((): void => seek(0), []);

  // Playback shows the algorithm's picks, which are a solution if they happen to be optimal.
  const isWatching = step.value > 0 && run.value?.cost === board.optimumCost();
  const wasWatching = useRef(isWatching);
  useEffect((): void => {
    if (isWatching && !wasWatching.current) peek();
    wasWatching.current = isWatching;
  }, [isWatching]);

  // During playback the drawing shows the algorithm's picks, and not both at once.
  const own = step.value === 0 ? picks : undefined;
  const marks = (): Mark[] => [
    onPoints('solid', 'accent', own ?? []),
    onSegments('glow', 'bad', own?.length && offers.hints ? verdict.segments : []),
    onPoints('ring', 'text', isRinged || isShown ? [...(board.optimumPoints() ?? [])] : []),
  ];
  useMarks('hand', useMemo(marks, [own, isRinged, isShown, offers.hints]));

  const { points } = board.drawingSummary();
  const names = Array.from({ length: points > MOST_LISTED ? 0 : points }, (_, at) =>
    board.nameOfPoint(at),
  );
  const hitsAll = verdict.outcome !== 'unfinished';
  const ring = (): void => {
    setRinged(!isRinged);
    peek();
  };
  return (
    <>
      <p>Click points until every segment is hit. Keep their total weight as low as you can.</p>
      <Toggles kind="point" names={names} isOn={(at) => picks.includes(at)} toggle={toggle} />
      <p
        class={hitsAll && offers.hints ? 'notice good' : 'notice'}
        role="status"
        data-testid="verdict"
      >
        {describe(verdict, board, offers)}
      </p>
      {hitsAll && offers.hints && offers.solutions && (
        <Figures
          headings={['cost']}
          lines={[
            ['**You**', Number(detailOf(verdict, 'yours'))],
            ['The algorithm, this run', run.value?.cost],
            ['The algorithm, expected', run.value?.expected],
            ['The optimum', board.optimumCost()],
            ['The LP', run.value?.lowerBound],
          ]}
        />
      )}
      {offers.solutions && (hitsAll || isRinged) && (
        <div class="row">
          <button
            type="button"
            disabled={board.optimumCost() === undefined}
            aria-pressed={isRinged}
            onClick={ring}
          >
            Show an optimal set
          </button>
        </div>
      )}
    </>
  );
}

async function search(board: Explorer, lane: Lane): Promise<void> {
  if (board.drawingSummary().points <= MOST_SEARCHED) await proveOptimum(board, lane);
}

export const hand: QuestionKind = {
  key: 'task',
  task: 'hand',
  shape: (_, { layout }) => `hand ${layout}`,
  usesCanvas: true,
  search,
  asked: () => ({ kind: 'task', task: 'cheapest' }),
  pose,
};
