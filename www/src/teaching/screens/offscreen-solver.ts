// A lesson's drawings, solved away from the canvas: to check, print or mark the lesson.
import { Explorer } from '../../../wasm/hitseg.js';
import { Cancelled, type Lane } from '../../worker/lane.ts';
import { bytesOf, isSameDrawing } from '../format/drawings.ts';
import type { Drawing, Screen } from '../format/lesson.ts';
import { SOLVING_SECONDS } from '../format/limits.ts';
import { searchFor } from './staging.ts';

async function solved(bytes: Uint8Array, lane: Lane): Promise<Uint8Array> {
  let isLate = false;
  const timer = window.setTimeout((): void => {
    isLate = true;
    lane.cancel();
  }, 1000 * SOLVING_SECONDS);
  try {
    return await lane.call('solveDrawing', [bytes]);
  } catch (error) {
    if (!isLate || !(error instanceof Cancelled)) throw error;
    throw new Error(`it was not solved in ${SOLVING_SECONDS} seconds`);
  } finally {
    window.clearTimeout(timer);
  }
}

/** One caller at a time. It remembers the last run, since neighbouring screens share a drawing. */
export class OffscreenSolver {
  readonly lane: Lane;
  #last?: { drawing: Drawing; run: Promise<Uint8Array> };

  constructor(lane: Lane) {
    this.lane = lane;
  }

  /** The board is `work`'s own, until that ends. It is unsolved if the drawing has no segment. */
  async use<T>(
    drawing: Drawing,
    screen: Screen,
    work: (board: Explorer) => T,
  ): Promise<Awaited<T>> {
    const board = new Explorer();
    try {
      board.open(bytesOf(drawing));
      if (board.drawingSummary().segments > 0) {
        if (!this.#last || !isSameDrawing(this.#last.drawing, drawing)) {
          this.#last = { drawing, run: solved(board.save(0), this.lane) };
        }
        board.accept(await this.#last.run);
        await searchFor(screen, board, this.lane);
      }
      return await work(board);
    } catch (error) {
      if (error instanceof Cancelled) this.#last = undefined;
      throw error;
    } finally {
      board.free();
    }
  }
}
