// A screen's figure, for paper. Figures work on the open drawing, so the screen is opened for them.
import { render } from 'preact';
import type { Explorer } from '../../../wasm/hitseg.js';
import { changePanel } from '../../navigation/go.ts';
import { explorer } from '../../state/engine.ts';
import { seek } from '../../state/playback.ts';
import { setMarks } from '../../state/view.ts';
import { Cancelled, type Lane } from '../../worker/lane.ts';
import type { WholeScreen } from '../format/lesson.ts';
import { SOLVING_SECONDS } from '../format/limits.ts';
import { ShownFigure } from '../player/ScreenView.tsx';
import { hasQuestion } from '../questions/kinds.ts';
import { prepare } from '../screens/preparing.ts';
import { putOnCanvas, searchFor } from '../screens/staging.ts';

/** In ms. A figure that has not changed for this long, and waits for no job, is finished. */
const REST = 150;
const CONTROLS = 'label:has(input, select), button, input, select, details, .row > small';

async function untilStill(holder: HTMLElement): Promise<void> {
  let before: string | undefined;
  for (let waited = 0; waited < 1000 * SOLVING_SECONDS; waited += REST) {
    if (holder.innerHTML === before && !holder.querySelector('.pending')) return;
    before = holder.innerHTML;
    await new Promise((resolve: (value?: unknown) => void): unknown => setTimeout(resolve, REST));
  }
}

/**
 * `work` gets the drawing with the figure's marks on it, and a copy of the figure without its
 * controls, unless nothing else is in it.
 */
export async function withFigure<T>(
  written: WholeScreen,
  withAnswer: boolean,
  lane: Lane,
  stop: AbortSignal,
  work: (board: Explorer, figure?: HTMLElement) => Promise<T>,
): Promise<T> {
  await putOnCanvas(written.drawing);
  if (!stop.aborted) await searchFor(written, explorer, lane);
  if (stop.aborted) throw new Cancelled();
  const { screen, step, point } = prepare(explorer, written);
  if (point !== undefined) changePanel({ point });
  seek(step);
  const isSettled = withAnswer || !hasQuestion(screen);
  const holder = document.createElement('div');
  // Once stopped, the canvas and its marks are somebody else's.
  const clear = (): void => {
    render(null, holder);
    setMarks('lesson', []);
  };
  stop.addEventListener('abort', clear);
  try {
    render(
      <ShownFigure phrase={(isSettled && screen.showAfter) || screen.show} isSettled={isSettled} />,
      holder,
    );
    await untilStill(holder);
    if (stop.aborted) throw new Cancelled();
    const copy = holder.cloneNode(true) as HTMLElement;
    for (const control of copy.querySelectorAll(CONTROLS)) control.remove();
    return await work(explorer, copy.textContent.trim() ? copy : undefined);
  } finally {
    stop.removeEventListener('abort', clear);
    if (!stop.aborted) clear();
  }
}
