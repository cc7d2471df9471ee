// The part of an address after its '#': `v1.DATA&key=value`, where either part may be missing.
import type { Params } from '../state/params.ts';
import { fragmentIn, piecesOf } from './repair.ts';

export interface Address {
  /** The drawing, as `encodeLink` writes it. */
  data?: string;
  params: Params;
}

/** Reads a whole address or only its fragment, also as mail and course pages deliver them. */
export function parseAddress(text: string): Address {
  const pieces = piecesOf(fragmentIn(text));
  const [first = ''] = pieces;
  const isData = /^v\d+\./.test(first) || (first !== '' && !first.includes('='));
  const keys = (isData ? pieces.slice(1) : pieces).map(keepingExercise);
  const params = Object.fromEntries(new URLSearchParams(keys.join('&')));
  return { data: isData ? first : undefined, params };
}

/** A link that is cut off inside `challenge=hand` must say so, and not open on the solution. */
function keepingExercise(piece: string): string {
  return 'challenge='.startsWith(piece) ? 'challenge=cut-off' : piece;
}

export function fragmentOf({ data, params }: Address): string {
  const keys = new URLSearchParams();
  for (const [key, value] of Object.entries(params)) {
    if (value !== undefined) keys.set(key, value);
  }
  // Left bare at the end of a value, these would be taken for the sentence's.
  const escaped = keys.toString().replace(/\.(?=&|$)/g, '%2E');
  return [data, escaped.replace(/\*(?=&|$)/g, '%2A')].filter(Boolean).join('&');
}

/** Whether pasted text is one of our links, whole or cut off, and not a file that mentions one. */
export function isLink(text: string): boolean {
  const [start] = text.trimStart().slice(0, 4000).split('\n');
  const isAddress = /^[<("'“«[]?(https?:|file:|hitseg\.html|#)/.test(start);
  const [first = ''] = isAddress ? piecesOf(fragmentIn(start)) : [start.replace(/^[<("']/, '')];
  return /^(v\d+\.|(example|lesson|local|challenge|handout|own|edit)=)/.test(first);
}

/** An address without its fragment. */
export function pageOf(address: string): string {
  return address.split('#')[0];
}
