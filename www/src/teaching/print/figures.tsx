// A screen's figure, rendered off the page for paper.
import { render } from 'preact';
import type { Cheapest, Explorer, Mark } from '../../../wasm/hitseg.js';
import { About, type Subject } from '../../ui/subject.ts';
import { hasQuestion } from '../questions/kinds.ts';
import { ShownFigure } from '../screens/figures.tsx';
import type { Prepared } from '../screens/preparing.ts';

const CONTROLS = 'button, input, select, details, .row > small';

function optimumOf(board: Explorer): Cheapest | undefined {
  const [points, cost] = [board.optimumPoints(), board.optimumCost()];
  if (!points || cost === undefined) return undefined;
  return { points: [...points], cost, lower: cost, proved: true };
}

function withoutControls(figure: HTMLElement): HTMLElement | undefined {
  const copy = figure.cloneNode(true) as HTMLElement;
  for (const control of copy.querySelectorAll(CONTROLS)) {
    (control.closest('label') ?? control).remove();
  }
  return copy.textContent.trim() ? copy : undefined;
}

/**
 * Leaves the figure's marks on the solved `board`. Resolves to the figure without its controls,
 * unless nothing else is in it, or `stop` came first.
 */
export async function stillFigure(
  board: Explorer,
  { screen, point }: Prepared,
  withAnswer: boolean,
  stop: AbortSignal,
): Promise<HTMLElement | undefined> {
  let [working, isFinished] = [0, false];
  let wake = (): void => {};
  const run = board.runSummary();
  const subject: Subject = {
    board,
    run,
    massesKey: run && 'solved',
    optimum: optimumOf(board),
    panel: { point },
    isOnCanvas: false,
    setMarks: (layer: string, marks: Mark[]): void => {
      if (!isFinished) board.setMarks(layer, marks);
    },
    beginWork: (): (() => void) => {
      working++;
      return (): void => {
        working--;
        wake();
      };
    },
  };
  const isSettled = withAnswer || !hasQuestion(screen);
  const holder = document.createElement('div');
  const onStop = (): void => wake();
  stop.addEventListener('abort', onStop);
  try {
    render(
      <About.Provider value={subject}>
        <ShownFigure
          phrase={(isSettled && screen.showAfter) || screen.show}
          isSettled={isSettled}
        />
      </About.Provider>,
      holder,
    );
    // A figure that fails shows its cause in a second render, which is queued by now.
    await Promise.resolve();
    // The end of one job may begin the next, and has done so by the time that this goes on.
    while (working > 0 && !stop.aborted) {
      await new Promise<void>((resolve): void => {
        wake = resolve;
      });
    }
    return stop.aborted ? undefined : withoutControls(holder);
  } finally {
    isFinished = true;
    stop.removeEventListener('abort', onStop);
    render(null, holder);
  }
}
