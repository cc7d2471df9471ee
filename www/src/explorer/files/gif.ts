// Playback as a looping GIF, which every slide program can show.
import { applyPalette, GIFEncoder, type Palette, quantize } from 'gifenc';
import { type Explorer, paperSize, type Theme, type View } from '../../../wasm/hitseg.js';
import { explorer } from '../../state/engine.ts';
import { Cancelled } from '../../worker/lane.ts';
import { choices, figureTheme, figureView } from './figure.ts';

/** A GIF counts in hundredths of a second, and some programs slow down shorter frames. */
const FRAME_MS = 80;
/** A longer run gets fewer frames for each step. */
const MOST_FRAMES = 400;
/** How long each step's end stands, and the last one's before the loop starts again. */
const [REST_MS, LAST_REST_MS] = [1200, 3000];
/** In pixels: sharp on a slide, and still a small file. */
const [MOST_WIDTH, MOST_RATIO] = [1120, 2];
/** The colours are those of this many steps' ends. */
const MOST_SAMPLED = 6;
/** The one index that has no colour. It stands for a pixel that is as in the frame before. */
const UNCHANGED = 255;
const KEEP_FRAME = 1;

interface Frame {
  time: number;
  delay: number;
}

/** From the end of the step before `first` to the end of `last`. */
function framesOf(board: Explorer, first: number, last: number): Frame[] {
  const steps = board.steps();
  const most = Math.max(1, Math.floor(MOST_FRAMES / (last - first + 1)));
  const frames = [{ time: first - 1, delay: REST_MS }];
  for (let step = first; step <= last; step++) {
    const lasts = 1000 * steps[step].seconds;
    const count = Math.max(1, Math.min(most, Math.round(lasts / FRAME_MS)));
    for (let at = 1; at < count; at++) {
      frames.push({ time: step - 1 + at / count, delay: lasts / count });
    }
    frames.push({ time: step, delay: step === last ? LAST_REST_MS : REST_MS });
  }
  return frames;
}

/** Every frame has one size, so a figure for a paper takes the height of its tallest step. */
function viewFor(board: Explorer, first: number, last: number): View {
  const shown = { ...figureView(), focus: undefined };
  if (choices.peek().size === 'paper') {
    const times = Array.from({ length: last - first + 1 }, (_, at) => first + at);
    const heights = times.map((time) => board.naturalHeight({ ...shown, time }));
    shown.height = Math.min(paperSize()[1], Math.max(...heights));
  }
  // One step is shown with the drawing at rest, and not gliding to make room for the band.
  const heldBand = shown.height - board.drawingHeight({ ...shown, time: last });
  return first === last ? { ...shown, heldBand } : shown;
}

function painterOf(board: Explorer, shown: View, theme: Theme): (time: number) => ImageData {
  const ratio = Math.min(MOST_RATIO, MOST_WIDTH / shown.width);
  const canvas = document.createElement('canvas');
  canvas.width = Math.round(shown.width * ratio);
  canvas.height = Math.round(shown.height * ratio);
  const options = { alpha: false, willReadFrequently: true };
  const context = canvas.getContext('2d', options) as CanvasRenderingContext2D;
  return (time: number): ImageData => {
    board.paint(context, { ...shown, time }, theme, ratio, false, new Float64Array());
    return context.getImageData(0, 0, canvas.width, canvas.height);
  };
}

function paletteOf(samples: ImageData[]): Palette {
  const size = samples[0].data.length;
  const all = new Uint8ClampedArray(size * samples.length);
  for (const [at, { data }] of samples.entries()) all.set(data, at * size);
  return quantize(all, UNCHANGED);
}

/** Of the steps from `first` to `last`, counted from 1. */
export async function gif(first: number, last: number, stop: AbortSignal): Promise<Uint8Array> {
  // The user may go on editing meanwhile.
  const board = explorer.copy();
  try {
    const paint = painterOf(board, viewFor(board, first, last), figureTheme());
    const count = Math.min(MOST_SAMPLED, last - first + 2);
    const sampled = Array.from({ length: count }, (_, at) =>
      Math.round(first - 1 + (at * (last - first + 1)) / (count - 1)),
    );
    const palette = paletteOf(sampled.map(paint));
    const encoder = GIFEncoder();
    let before: Uint8Array | undefined;
    for (const { time, delay } of framesOf(board, first, last)) {
      await new Promise((resolve) => window.setTimeout(resolve));
      if (stop.aborted) throw new Cancelled();
      const { data, width, height } = paint(time);
      const colours = applyPalette(data, palette);
      const changes = colours.slice();
      for (let at = 0; before && at < changes.length; at++) {
        if (changes[at] === before[at]) changes[at] = UNCHANGED;
      }
      encoder.writeFrame(changes, width, height, {
        // The table must be long enough to have the index that stands for no change.
        palette: before ? undefined : [...palette, ...Array(256 - palette.length).fill([0, 0, 0])],
        delay,
        transparent: !!before,
        transparentIndex: UNCHANGED,
        dispose: KEEP_FRAME,
      });
      before = colours;
    }
    encoder.finish();
    return encoder.bytes();
  } finally {
    board.free();
  }
}
