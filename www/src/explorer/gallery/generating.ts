// Generating a drawing in a worker, and opening it.
import { signal } from '@preact/signals';
import type { Recipe } from '../../../wasm/hitseg.js';
import {
  beforeOpening,
  type Opening,
  type Origin,
  openDrawing,
  origin,
} from '../../state/actions.ts';
import { showProblem } from '../../state/messages.ts';
import { params } from '../../state/params.ts';
import { freshSeed } from '../../ui/numbers.ts';
import { Lane } from '../../worker/lane.ts';

/** Laying out a larger drawing would stall the page. The command line goes further. */
export const MOST_POINTS = 200_000;
/** The tight family has k⁴ points. */
export const MOST_K = Math.floor(MOST_POINTS ** 0.25);

const lane = new Lane();

/** The recipe that is under way. */
export const generating = signal<Recipe | undefined>(undefined);

export function cancelGenerating(): void {
  lane.cancel();
}

// A drawing that is opened meanwhile is the later wish.
beforeOpening.add(cancelGenerating);

/** Rejects, and leaves the open drawing alone, if the recipe is refused or cancelled. */
export async function openRecipe(
  recipe: Recipe,
  from: Origin = { kind: 'example' },
  opening?: Opening,
): Promise<void> {
  generating.value = recipe;
  try {
    openDrawing(await lane.call('generateDrawing', [recipe]), from, opening);
  } finally {
    if (generating.value === recipe) generating.value = undefined;
  }
}

/** Another member of the open construction. A lesson that shows it goes on. */
export function vary(recipe: Recipe): Promise<void> {
  const { lesson, screen } = params.value;
  if (lesson) return openRecipe(recipe, origin.value, { params: { lesson, screen } });
  // Variations share a name, and so one entry in the browser's history.
  return openRecipe(recipe, { kind: 'example', name: `generated ${recipe.name}` });
}

export function surprise(): Promise<void> {
  const { challenge, tab } = params.value;
  const opening = { params: { challenge, tab } };
  return openRecipe({ name: 'surprise', seed: freshSeed() }, undefined, opening).catch(showProblem);
}
