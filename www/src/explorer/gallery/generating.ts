// Generating a drawing in a worker, and opening it.
import { signal } from '@preact/signals';
import type { Recipe } from '../../../wasm/hitseg.js';
import { go, leaving, openDrawing } from '../../navigation/go.ts';
import { markEdited } from '../../saving/draft.ts';
import type { Origin } from '../../state/actions.ts';
import type { Panel } from '../../state/activity.ts';
import { openLesson, panel } from '../../state/activity.ts';
import { showProblem } from '../../state/messages.ts';
import { may } from '../../state/permissions.ts';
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

/** Rejects if the recipe is refused or cancelled. */
async function generate(recipe: Recipe): Promise<Uint8Array> {
  // A drawing that is opened meanwhile is the later wish.
  leaving.peek().addEventListener('abort', cancelGenerating);
  generating.value = recipe;
  try {
    return await lane.call('generateDrawing', [recipe]);
  } finally {
    if (generating.value === recipe) generating.value = undefined;
  }
}

/** A formula or a list of edges is the user's work, and is kept. A graph's name is not. */
function isWrittenByHand(recipe: Recipe): boolean {
  return recipe.name === 'two-sat' || (recipe.name === 'three-slopes' && /\W/.test(recipe.graph));
}

export async function openRecipe(
  recipe: Recipe,
  from: Origin = { kind: 'example' },
  shown?: Panel,
): Promise<void> {
  const [bytes, isOwn] = [await generate(recipe), isWrittenByHand(recipe)];
  openDrawing({ bytes, origin: isOwn ? { kind: 'new' } : from }, shown);
  if (isOwn && may.saveDrawing.peek()) markEdited();
}

/** Another member of the open construction. A lesson that shows it goes on. */
export async function vary(recipe: Recipe): Promise<void> {
  // Variations share a name, and so one entry in the browser's history.
  const variation: Origin = { kind: 'example', name: `generated ${recipe.name}` };
  if (!openLesson.peek()) return openRecipe(recipe, variation);
  go({ drawing: { bytes: await generate(recipe), origin: { kind: 'lesson' } }, panel: {} });
}

const surpriseRecipe = (): Recipe => ({ name: 'surprise', seed: freshSeed() });

export function surpriseDrawing(): Promise<Uint8Array> {
  return generate(surpriseRecipe());
}

export function surprise(): Promise<void> {
  return openRecipe(surpriseRecipe(), undefined, { tab: panel.peek().tab }).catch(showProblem);
}
