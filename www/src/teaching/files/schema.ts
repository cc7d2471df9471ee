// The shape of a lesson.
import * as v from 'valibot';
import { LESSON_VERSION, type LessonFile, type Screen } from '../format/lesson.ts';
import * as limits from '../format/limits.ts';
import {
  checkVersion,
  decimal,
  flag,
  keyed,
  listOf,
  Misshapen,
  number,
  oneOf,
  type Path,
  phrase,
  prose,
  type Schema,
  title,
  tupleOf,
  uid,
  words,
} from '../format/schema-parts.ts';
import { KEYS_OF_KINDS, QUESTION_KEYS } from '../questions/kinds.ts';

const METHODS = 'round derandomized local-search split greedy exact best';
const STYLES = 'glow ring solid diamond cross handle capsule path dashed-path line area label';
const INKS =
  'accent good bad text muted horizontal vertical diagonal other-diagonal mass phase-one repair ' +
  'block paper shelf grid';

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
const points = v.pipe(
  number,
  v.check(
    (worth) => Number(worth) >= 0 && Number(worth) <= limits.MOST_POINTS,
    `it must be a number from 0 to ${limits.MOST_POINTS.toLocaleString('en')}`,
  ),
);
const shared = keyed({ version: uid, questions: listOf(uid, limits.MOST_SCREENS) });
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
    ...Object.fromEntries(Object.entries(KEYS_OF_KINDS).map(([key, { schema }]) => [key, schema])),
    hint: prose,
    right: prose,
    after: phrase,
    vary: oneOf('weights shifts nothing'),
    added: number,
    points,
    uid,
  },
);
const lesson = keyed(
  { title },
  {
    hints: flag,
    solutions: flag,
    variants: flag,
    screens: listOf(screen, limits.MOST_SCREENS),
    shared: listOf(shared, limits.MOST_SHARED),
  },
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
