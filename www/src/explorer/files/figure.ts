// The picture of the present step, as it is exported.
import { signal } from '@preact/signals';
import { paperSize, type Theme, type View } from '../../../wasm/hitseg.js';
import { explorer } from '../../state/engine.ts';
import { may } from '../../state/permissions.ts';
import { step } from '../../state/playback.ts';
import { view, viewOverride } from '../../state/view.ts';

export interface FigureChoices {
  /** In CSS pixels; or the width of a paper's text; or the screen's, panned and zoomed as that is. */
  size: [number, number] | 'paper' | 'screen';
  strip: boolean;
  legend: boolean;
  gauges: boolean;
  /** Figures are mostly for paper, so they do not follow the page's theme. */
  dark: boolean;
}

/** A PNG's pixels in a CSS pixel: sharp on a slide and in print. */
const PNG_RATIO = 3;
/** iOS paints nothing on a canvas with more pixels. */
const MOST_PIXELS = 4096 * 4096;

export const choices = signal<FigureChoices>({
  size: 'paper',
  strip: true,
  legend: false,
  gauges: false,
  dark: false,
});

export function figureTheme(): Theme {
  return choices.value.dark ? 'dark' : 'light';
}

/** The step at its end, without what only follows the pointer. */
export function figureView({ size, strip, legend, gauges }: FigureChoices = choices.value): View {
  const still = { time: step.value, hover: undefined, heldBand: undefined, unfaded: false };
  // A question may hold the picture at an earlier step, or hide the shelf.
  const held = may.inspectRun.value ? {} : viewOverride.value;
  const shown = { ...view.value, ...still, strip, legend, gauges, ...held };
  if (size === 'screen') return shown;
  const [width, height] = size === 'paper' ? paperSize() : size;
  const sized = { ...shown, width, height, camera: undefined, scale: 1 };
  return size === 'paper'
    ? { ...sized, height: Math.min(height, explorer.naturalHeight(sized)) }
    : sized;
}

export function paintFigure(
  canvas: HTMLCanvasElement,
  ratio: number,
  chosen: FigureChoices = choices.value,
): void {
  const shown = figureView(chosen);
  canvas.width = Math.round(shown.width * ratio);
  canvas.height = Math.round(shown.height * ratio);
  const context = canvas.getContext('2d', { alpha: false }) as CanvasRenderingContext2D;
  explorer.paint(context, shown, chosen.dark ? 'dark' : 'light', ratio, false, new Float64Array());
}

export async function png(): Promise<Blob> {
  const { width, height } = figureView();
  const canvas = document.createElement('canvas');
  paintFigure(canvas, Math.min(PNG_RATIO, 0.99 * Math.sqrt(MOST_PIXELS / (width * height))));
  const picture = await new Promise((done: BlobCallback): void => canvas.toBlob(done));
  if (!picture) throw new Error('the browser could not make the picture');
  return picture;
}
