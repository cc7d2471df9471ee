// The shape of a lesson. In a file every value is text, so each key says what its value is.
import * as v from 'valibot';
import { LESSON_VERSION, type LessonFile, QUESTION_KEYS, type Screen } from './lesson.ts';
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

type Schema<Value = unknown> = v.GenericSchema<unknown, Value>;

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const METHODS = 'round derandomized local-search split greedy exact best';
const STYLES = 'glow ring solid diamond cross handle capsule path dashed-path line area label';
const INKS =
  'accent good bad text muted horizontal vertical diagonal other-diagonal mass phase-one repair ' +
  'block paper shelf grid';

function words(longest: number): Schema<string> {
  const isText = v.string('it must be text; put it in quotes if it starts with [ or {');
  return v.pipe(isText, v.maxLength(longest, limits.tooMany(longest, 'characters')));
}

function oneOf(names: string): Schema<string> {
  return v.picklist(names.split(' '), `it must be one of ${names.replaceAll(' ', ', ')}`);
}

function listOf(item: Schema, most: number = limits.MOST_LISTED): Schema {
  const isShort = v.maxLength<unknown[], number, string>(most, limits.tooMany(most, 'entries'));
  return v.pipe(v.array(v.unknown(), 'it must be a list'), isShort, v.array(item));
}

function tupleOf(item: Schema, length: number): Schema {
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

function keyed(needed: Record<string, Schema>, others: Record<string, Schema> = {}): Schema {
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

const flag = scalar(/^(true|false|yes|no)$/i, 'it must be true or false', (text: string): boolean =>
  /^[ty]/i.test(text),
);
const decimal = v.pipe(words(60), v.regex(NUMBER, 'it must be a number'));
const number = v.pipe(
  v.union([v.number(), decimal], 'it must be a number'),
  v.transform(Number),
  v.finite('it is too large'),
);
const [title, prose] = [words(limits.LONGEST_TITLE), words(limits.LONGEST_TEXT)];
const phrase = words(limits.LONGEST_PHRASE);

const options = keyed(
  {},
  {
    method: oneOf(METHODS),
    seed: number,
    shifts: listOf(number, limits.MOST_WRITTEN),
    swap: number,
    gap: number,
    timeLimit: number,
    primary: number,
    direction: tupleOf(number, 2),
    spread: flag,
  },
);
const point = keyed({ x: decimal, y: decimal }, { weight: decimal, label: title, mass: title });
const end = tupleOf(decimal, 2);
const segment = keyed({ from: end, to: end }, { line: flag, group: title });
const DRAWINGS: Record<string, Schema> = {
  example: keyed({ example: title }),
  link: keyed({ link: words(limits.MOST_BYTES) }),
  grid: keyed({ grid: phrase, segments: phrase }, { masses: phrase, shifts: phrase, options }),
  points: keyed(
    { points: listOf(point, limits.MOST_WRITTEN), segments: listOf(segment, limits.MOST_WRITTEN) },
    { options },
  ),
};
const drawing = v.lazy((given: unknown): Schema => {
  const kind = Object.keys(DRAWINGS).find((key: string): boolean => key in Object(given));
  return kind ? DRAWINGS[kind] : v.never('it needs one of the keys example, link, grid or points');
});

const mark = keyed(
  { style: oneOf(STYLES), ink: oneOf(INKS) },
  { points: phrase, segments: phrase, text: title, answered: flag },
);
const screen = keyed(
  { title },
  {
    id: v.pipe(title, v.regex(/^[a-z\d][a-z\d-]*$/, 'it has only small letters, digits and -')),
    drawing,
    view: tupleOf(number, 4),
    step: phrase,
    from: phrase,
    conceal: flag,
    reveal: flag,
    strip: flag,
    slide: phrase,
    show: phrase,
    showAfter: phrase,
    point: phrase,
    marks: listOf(mark),
    text: prose,
    claims: listOf(phrase),
    ask: prose,
    task: phrase,
    number: phrase,
    traps: listOf(keyed({ equals: phrase, say: prose })),
    choices: listOf(keyed({ say: prose }, { correct: flag, when: phrase, because: prose })),
    until: phrase,
    hint: prose,
    right: prose,
    after: phrase,
  },
);
const lesson = keyed(
  { title },
  { hints: flag, solutions: flag, screens: listOf(screen, limits.MOST_SCREENS) },
);

function checkScreens(screens: Screen[] = []): void {
  if (screens.length === 0) throw new Misshapen(['screens'], 'a lesson needs a screen');
  if (!screens[0].drawing) throw new Misshapen(['screens', 0], 'the first one needs a drawing');
  for (const [at, own] of screens.entries()) {
    const [first, second] = QUESTION_KEYS.filter((key: keyof Screen): boolean => key in own);
    if (second) throw new Misshapen(['screens', at, second], `the screen already has a ${first}`);
    if (own.id && screens.findIndex(({ id }: Screen): boolean => id === own.id) < at) {
      throw new Misshapen(['screens', at, 'id'], 'an earlier screen has the same one');
    }
    if (own.view && !(own.view[0] < own.view[2] && own.view[1] < own.view[3])) {
      throw new Misshapen(['screens', at, 'view'], 'it is left, bottom, right and top, in order');
    }
  }
}

export function checkVersion(version: unknown, newest: number): void {
  if (!/^[1-9]\d*$/.test(String(version))) throw new Misshapen(['version'], 'it is no version');
  if (Number(version) <= newest) return;
  const cause = `it has version ${version}, and this release reads up to version ${newest}`;
  throw new Misshapen([], `${cause}; use a newer hitseg`);
}

/** Throws `Misshapen`. The keys of the result are always in the same order. */
export function checkedLesson(given: unknown): LessonFile {
  if (given === null || typeof given !== 'object' || Array.isArray(given)) {
    throw new Misshapen([], 'a lesson starts with the keys version, title and screens');
  }
  const { version = LESSON_VERSION, ...rest } = given as Record<string, unknown>;
  checkVersion(typeof version === 'object' ? '' : version, LESSON_VERSION);
  const { output, issues } = v.safeParse(lesson, rest, { abortEarly: true });
  if (issues) {
    const keyOf = ({ key }: v.IssuePathItem): Path[number] => key as Path[number];
    throw new Misshapen(issues[0].path?.map(keyOf) ?? [], issues[0].message);
  }
  checkScreens((output as LessonFile).screens);
  return output as LessonFile;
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
