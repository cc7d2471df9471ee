// A lesson's drawings, as the bytes that the explorer opens.
import {
  decodeLink,
  exampleDrawing,
  listedDrawing,
  type Options,
  sketchDrawing,
} from '../../../wasm/hitseg.js';
import type { Drawing, Listing } from './lesson.ts';

const known = new WeakMap<Drawing, Uint8Array>();

/** With each number as it was written, in the form that JSON allows. */
function jsonOf({ points, segments }: Listing): string {
  const exact = (text: string): string =>
    text
      .replace(/^\+/, '')
      .replace(/^(-?)0*(?=\d)/, '$1')
      .replace(/^(-?)\./, '$10.')
      .replace(/\.(?!\d)/, '');
  const entry = ([key, value]: [string, unknown]): string => {
    if (Array.isArray(value)) return `"${key}":[${value.map(exact)}]`;
    const isNumber = ['x', 'y', 'weight'].includes(key);
    return `"${key}":${isNumber ? exact(value as string) : JSON.stringify(value)}`;
  };
  const item = (given: object): string => `{${Object.entries(given).map(entry)}}`;
  return `{"points":[${points.map(item)}],"segments":[${segments.map(item)}]}`;
}

function built(drawing: Drawing): Uint8Array {
  if ('example' in drawing) return exampleDrawing(drawing.example);
  if ('link' in drawing) return decodeLink(drawing.link);
  const options = { seed: 1, ...drawing.options } as Options;
  if ('points' in drawing) return listedDrawing(jsonOf(drawing), options);
  const { grid, segments, masses = '', shifts = '' } = drawing;
  return sketchDrawing(grid, segments, masses, shifts, options);
}

/** Throws if it is no drawing. */
export function bytesOf(drawing: Drawing): Uint8Array {
  const bytes = known.get(drawing) ?? built(drawing);
  known.set(drawing, bytes);
  return bytes;
}

export function isSameDrawing(a: Drawing | undefined, b: Drawing | undefined): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}
