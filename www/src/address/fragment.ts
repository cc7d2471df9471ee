// The part of an address after its '#': `v1.DATA&key=value`, where either part may be missing.
import { type Address, KEY_NAMES, KEYS, type Keys } from './keys.ts';
import { fragmentIn, piecesOf } from './repair.ts';

const DATA = /^v\d+\./;

/** Reads a whole address or only its fragment, also as mail and course pages deliver them. */
export function parseAddress(text: string): Address {
  const pieces = piecesOf(fragmentIn(text));
  const [first = ''] = pieces;
  const isData = DATA.test(first) || (first !== '' && !first.includes('='));
  const given = new URLSearchParams(pieces.slice(Number(isData)).map(keepingExercise).join('&'));
  const values = KEY_NAMES.map((name) => {
    const last = given.getAll(name).at(-1);
    return [name, last === undefined ? undefined : KEYS[name].read(last)];
  });
  const entries = [['data', isData ? first : undefined], ...values];
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** A link that is cut off inside `challenge=hand` must say so, and not open on the solution. */
function keepingExercise(piece: string): string {
  return 'challenge='.startsWith(piece) ? 'challenge=cut-off' : piece;
}

function written<Name extends keyof Keys>(name: Name, keys: Keys): string | undefined {
  const value = keys[name] as Required<Keys>[Name] | undefined;
  return value === undefined ? undefined : KEYS[name].write(value);
}

export function fragmentOf(address: Address): string {
  const keys = new URLSearchParams();
  for (const name of KEY_NAMES) {
    const text = written(name, address);
    if (text !== undefined) keys.set(name, text);
  }
  // Left bare at the end of a value, these would be taken for the sentence's.
  const escaped = keys.toString().replace(/\.(?=&|$)/g, '%2E');
  return [address.data, escaped.replace(/\*(?=&|$)/g, '%2A')].filter(Boolean).join('&');
}

/** Whether pasted text is one of our links, whole or cut off, and not a file that mentions one. */
export function isLink(text: string): boolean {
  const [start] = text.trimStart().slice(0, 4000).split('\n');
  const isAddress = /^[<("'“«[]?(https?:|file:|hitseg\.html|#)/.test(start);
  const [first = ''] = isAddress ? piecesOf(fragmentIn(start)) : [start.replace(/^[<("']/, '')];
  const opens = (name: keyof Keys): boolean => !!KEYS[name].opens && first.startsWith(`${name}=`);
  return DATA.test(first) || KEY_NAMES.some(opens);
}

/** An address without its fragment. */
export function pageOf(address: string): string {
  return address.split('#')[0];
}
