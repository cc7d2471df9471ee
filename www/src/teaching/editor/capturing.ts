// The picture on the canvas, as the keys of a screen.
import { encodeLink } from '../../../wasm/hitseg.js';
import { pointNames } from '../../explorer/editor/writing/naming.ts';
import { explorer } from '../../state/engine.ts';
import { drawing, steps } from '../../state/facts.ts';
import { camera, toWorld, view } from '../../state/view.ts';
import type { Drawing } from '../format/lesson.ts';
import { stepNamed } from '../screens/preparing.ts';

/** A camera that is this much closer than the fitted one was zoomed in on purpose. */
const CLOSER = 1.25;
/** Past this, looking for a step's name takes longer than it is worth. */
const MOST_NAMED = 100;

export function currentDrawing(): Drawing {
  const link = encodeLink(explorer.screenDrawing());
  if (!link) throw new Error('This drawing is too large for a lesson');
  return { link };
}

export function stepOf(phrase: string | undefined): number | undefined {
  try {
    return stepNamed(explorer, phrase ?? 'problem');
  } catch {
    return undefined;
  }
}

/** In words where there are some, since those still fit after an edit. */
export function phraseOf(step: number): string | undefined {
  if (step === 0) return undefined;
  if (step === steps.peek().length - 1) return 'result';
  if (step === 1) return 'lp';
  const { chapter } = steps.peek()[step];
  const isLabel = (name: string, at: number): boolean => name !== `p${at}`;
  const names = drawing.peek().points <= MOST_NAMED ? pointNames().filter(isLabel) : [];
  const named = names.map((name: string): string => `${chapter} ${name}`);
  const fits = (phrase: string): boolean => stepOf(phrase) === step;
  return ['blocks', 'unions', 'exchange', ...named].find(fits) ?? String(step);
}

/** None if the whole drawing is in sight: the reader's screen then fits it in its own way. */
export function currentView(): number[] | undefined {
  const [own, shown] = [camera.peek(), view.peek()];
  if (!own || own.zoom < CLOSER * explorer.fit(shown).zoom) return undefined;
  const corners = [...toWorld(0, explorer.drawingHeight(shown)), ...toWorld(shown.width, 0)];
  const places = Math.max(0, Math.min(12, Math.ceil(Math.log10(own.zoom))));
  return corners.map((value: number): number => Number(value.toFixed(places)));
}
