// What the schema of a lesson is made of. In a file every value is text, so each says what it is.
import * as v from 'valibot';
import * as limits from './limits.ts';

export type Path = (string | number)[];

/** A mistake in a lesson, and the keys that lead to it. */
export class Misshapen extends Error {
  readonly path: Path;

  constructor(path: Path, cause: string) {
    super(cause);
    this.path = path;
  }
}

export type Schema<Value = unknown> = v.GenericSchema<unknown, Value>;

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

export function words(longest: number): Schema<string> {
  const isText = v.string('it must be text; put it in quotes if it starts with [ or {');
  return v.pipe(isText, v.maxLength(longest, limits.tooMany(longest, 'characters')));
}

export function oneOf(names: string): Schema<string> {
  return v.picklist(names.split(' '), `it must be one of ${names.replaceAll(' ', ', ')}`);
}

export function listOf(item: Schema, most: number = limits.MOST_LISTED): Schema {
  const isShort = v.maxLength<unknown[], number, string>(most, limits.tooMany(most, 'entries'));
  return v.pipe(v.array(v.unknown(), 'it must be a list'), isShort, v.array(item));
}

export function tupleOf(item: Schema, length: number): Schema {
  const message = `it must be a list of ${length} numbers`;
  return v.pipe(v.array(item, message), v.length(length, message));
}

/** With the same letters in any order or case, or one letter more or fewer. */
function isTypoOf(key: string, typed: string): boolean {
  const [shorter, longer] = key.length < typed.length ? [key, typed] : [typed, key];
  if (longer.length > shorter.length + 1) return false;
  let left = shorter.toLowerCase();
  for (const letter of longer.toLowerCase()) left = left.replace(letter, '');
  return left === '';
}

export function keyed(needed: Record<string, Schema>, others: Record<string, Schema> = {}): Schema {
  const entries = { ...needed };
  for (const [key, value] of Object.entries(others)) entries[key] = v.optional(value);
  const explain = ({ expected, input }: v.StrictObjectIssue): string => {
    if (expected === 'never') {
      const near = Object.keys(entries).filter((key: string): boolean =>
        isTypoOf(key, String(input)),
      );
      return near.length > 0
        ? `there is no such key; did you mean ${near.join(' or ')}?`
        : `there is no such key; use ${Object.keys(entries).join(', ')}`;
    }
    return expected === 'Object' ? 'it must be keys with their values' : 'it is missing';
  };
  return v.strictObject(entries, explain);
}

function scalar<Value>(pattern: RegExp, message: string, read: (text: string) => Value): Schema {
  return v.pipe(
    v.union([v.string(), v.number(), v.boolean()], message),
    v.transform(String),
    v.regex(pattern, message),
    v.transform(read),
  );
}

export const flag: Schema = scalar(
  /^(true|false|yes|no)$/i,
  'it must be true or false',
  (text: string): boolean => /^[ty]/i.test(text),
);
export const decimal: Schema<string> = v.pipe(words(60), v.regex(NUMBER, 'it must be a number'));
export const number: Schema = v.pipe(
  v.union([v.number(), decimal], 'it must be a number'),
  v.transform(Number),
  v.finite('it is too large'),
);
export const title: Schema<string> = words(limits.LONGEST_TITLE);
export const uid: Schema<string> = v.pipe(
  words(20),
  v.regex(/^[a-z\d]+$/, 'it has only small letters and digits'),
);
export const prose: Schema<string> = words(limits.LONGEST_TEXT);
export const phrase: Schema<string> = words(limits.LONGEST_PHRASE);

export function checkVersion(version: unknown, newest: number): void {
  if (!/^[1-9]\d*$/.test(String(version))) throw new Misshapen(['version'], 'it is no version');
  if (Number(version) <= newest) return;
  const cause = `it has version ${version}, and this release reads up to version ${newest}`;
  throw new Misshapen([], `${cause}; use a newer hitseg`);
}

/** "screen 2, choices 3, when". */
export function placeInWords(path: Path): string {
  const named = path.map((key: Path[number]): string =>
    typeof key === 'number' ? ` ${key + 1}` : `, ${key.slice(0, 40)}`,
  );
  return named
    .join('')
    .slice(2)
    .replace(/^screens /, 'screen ');
}
