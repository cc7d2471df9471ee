import { type Signal, signal } from '@preact/signals';
import type { Recipe, Theme } from '../../../../wasm/hitseg.js';
import { Lane } from '../../../worker/lane.ts';

/** The picture of a recipe, as an image's address. */
export async function thumbnail(lane: Lane, recipe: Recipe, theme: Theme): Promise<string> {
  const svg = await lane.call('recipeThumbnail', [recipe, theme]);
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

const lane = new Lane();
const pictures = new Map<string, Signal<string | undefined>>();
let queue = Promise.resolve();

/** `undefined` until it is drawn. They are drawn once, in the order in which they are asked for. */
export function examplePicture(id: string, theme: Theme): string | undefined {
  const key = `${theme} ${id}`;
  const picture = pictures.get(key) ?? signal<string | undefined>(undefined);
  const draw = async (): Promise<void> => {
    // A card without its picture still opens its example.
    picture.value = await thumbnail(lane, { name: 'example', id }, theme).catch(
      (): undefined => {},
    );
  };
  if (!pictures.has(key)) queue = queue.then(draw);
  pictures.set(key, picture);
  return picture.value;
}
