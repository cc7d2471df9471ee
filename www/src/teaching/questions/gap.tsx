// A drawing on which OPT / LP is large. The answer is that drawing, as a link holds it.
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import {
  decodeLink,
  type Explorer,
  encodeLink,
  fingerprints,
  type GapStanding,
  withoutMasses,
} from '../../../wasm/hitseg.js';
import { WorstWeights } from '../../explorer/gallery/worst-weights/WorstWeights.tsx';
import { Figures } from '../../explorer/proof/Figures.tsx';
import { exampleNamed, go } from '../../navigation/go.ts';
import { drawingBytes, edits, origin } from '../../state/actions.ts';
import { explorer } from '../../state/engine.ts';
import { drawing, drawingVersion, run } from '../../state/facts.ts';
import { showProblem } from '../../state/messages.ts';
import { formatNumber } from '../../ui/numbers.ts';
import { Say } from '../../ui/Rich.tsx';
import type { Lane } from '../../worker/lane.ts';
import type { Value } from '../format/answers.ts';
import { SOLVING_SECONDS } from '../format/limits.ts';
import type { Answering, Question, QuestionKind } from './kind.ts';

const VERDICTS: Record<GapStanding, string> = {
  slanted: 'Only horizontal and vertical segments count: more directions make a wide gap easy.',
  unions: 'Groups do not count: they make a wide gap easy.',
  free: 'The LP costs nothing here, so there is no ratio.',
  'lp-inexact': 'This LP is too large to be solved exactly here, so no ratio is shown.',
  unproved: `The optimum was not proved in ${SOLVING_SECONDS} seconds, so no ratio is shown.`,
  below: "That is below the paper's 5/4. Try short odd cycles that are joined to each other.",
  equal: "That equals the paper's 5/4. Can you beat it?",
  beyond: "That beats the paper's 5/4, with the optimum proved. Share this link!",
};

function answerOn(board: Explorer): Value {
  return [encodeLink(withoutMasses(board.save(0))) ?? ''];
}

function pose(board: Explorer): Question {
  const { standing, figures } = board.gap() ?? {};
  return {
    control: (answering) => <WiderGap {...answering} board={board} />,
    judge: () => board.judgeGap(),
    explain: () => (standing ? VERDICTS[standing] : ''),
    inWords: () => (figures ? `ratio ${formatNumber(figures[2], 4)}` : 'no ratio'),
    solution: () => [encodeLink(exampleNamed('gap').bytes) ?? ''],
    printedSolution: () => ({ words: "The paper's own instance has the ratio 5/4" }),
  };
}

/** Keeps the canvas and the answer the same, whichever of them changes. */
function useDrawnAnswer({ value, give }: Answering): void {
  const seen = useRef(drawingVersion.peek());
  useEffect((): void => {
    if (seen.current === drawingVersion.peek()) return;
    seen.current = drawingVersion.peek();
    give(answerOn(explorer));
  }, [drawingVersion.value]);
  useLayoutEffect((): void => {
    if (!value?.[0] || seen.current !== drawingVersion.peek()) return;
    try {
      const bytes = decodeLink(String(value[0]));
      if (fingerprints(bytes).weights === fingerprints(drawingBytes()).weights) return;
      go({ drawing: { bytes, origin: { kind: 'link' } } });
      seen.current = drawingVersion.peek();
    } catch (error) {
      showProblem(error);
    }
  }, [value]);
}

function WiderGap(props: Answering & { board: Explorer }): JSX.Element {
  const { board, offers, isShown, isOutdated, peek } = props;
  useDrawnAnswer(props);
  const start = (id: string): void => {
    const { bytes, origin: from } = exampleNamed(id);
    go({ drawing: { bytes: withoutMasses(bytes), origin: from } });
    if (id === 'gap') peek();
  };
  useEffect((): void => {
    if (isShown) start('gap');
  }, [isShown]);
  const { standing, figures } = (!isOutdated && board.gap()) || {};
  return (
    <>
      <Say text="How much more can the best hitting set cost than the LP? The paper reaches the ratio $5/4$, and proves that it is at most $1 + 2/e$. The true value is unknown. Edit the drawing, and the ratio follows." />
      {!standing && (
        <p class="muted">
          {run.value
            ? 'Working out the ratio…'
            : 'There is a ratio once the drawing can be solved.'}
        </p>
      )}
      {figures && (
        <Figures
          headings={['proved']}
          lines={[
            ['LP', figures[0]],
            ['OPT', figures[1]],
            ['**OPT / LP**', figures[2]],
          ]}
        />
      )}
      {standing && (
        <p
          class={standing === 'beyond' ? 'notice good' : 'notice'}
          role="status"
          data-testid="verdict"
        >
          {VERDICTS[standing]}
        </p>
      )}
      {offers.solutions && <WorstWeights />}
      <div class="row">
        <button type="button" onClick={() => start('odd-cycle')}>
          Start from one cycle
        </button>
        {offers.solutions && (
          <button type="button" onClick={() => start('gap')}>
            Start from the paper's
          </button>
        )}
      </div>
    </>
  );
}

/** Given masses would stop fitting at the first new segment, and the ratio is about the LP's. */
function adaptCanvas(): boolean {
  if (!drawing.peek().givenMasses || edits.peek() > 0) return false;
  const from = origin.peek().kind === 'saved' ? { kind: 'new' as const } : origin.peek();
  go({ drawing: { bytes: withoutMasses(drawingBytes()), origin: from } });
  return true;
}

async function search(board: Explorer, lane: Lane): Promise<void> {
  board.setGap(await lane.call('measureGap', [board.snapshot() as Uint8Array, SOLVING_SECONDS]));
}

export const gap: QuestionKind = {
  key: 'task',
  task: 'gap',
  shape: (_, { layout }) => `gap ${layout}`,
  search,
  pose,
  adaptCanvas,
  answerOn,
  drawingIn: ([link]) => ({ link: String(link) }),
};
