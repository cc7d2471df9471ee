// What a lesson holds, whether it ships, or comes in a file or a link. docs/lesson-format.md explains each key.
import type { Ink, MarkStyle, Options } from '../../../wasm/hitseg.js';
import type { Path } from './schema-parts.ts';

export const LESSON_VERSION = 1;
/** A saved page names its lesson in a `meta` element of this name. */
export const EMBEDDED_AS = 'hitseg-lesson';

export interface LessonFile {
  title: string;
  /** False: answers are kept without a verdict. */
  hints?: boolean;
  /** False: the right answers are not offered. */
  solutions?: boolean;
  /** Whether each student's ID gets its own weights and shifts. */
  variants?: boolean;
  screens: Screen[];
  /** The earlier versions that its author shared. */
  shared?: SharedVersion[];
}

export interface SharedVersion {
  /** Its checksum. */
  version: string;
  /** The identities of its questions. */
  questions: string[];
}

/** What the author of an exercise or a lesson allows. */
export interface Offers {
  hints: boolean;
  solutions: boolean;
}

export interface Screen {
  /** Its `screen` in the address. Those without one are numbered. */
  id?: string;
  title: string;
  /** It stays for the following screens. */
  drawing?: Drawing;
  /** The part of the plane that is in view: left, bottom, right, top. */
  view?: number[];
  step?: string;
  /** Playback runs from here to `step`. */
  from?: string;
  /** Hides the step's outcome until the question is settled. */
  conceal?: boolean;
  /** False keeps it hidden even then, for the next screen's sake. */
  reveal?: boolean;
  /** Whether the shelf is under the drawing; unless given, when the step has a use for it. */
  strip?: boolean;
  /** A point of the row whose shift can be moved. */
  slide?: string;
  show?: string;
  /** In its place once the question is settled. */
  showAfter?: string;
  /** The point that `show` starts at. */
  point?: string;
  marks?: ScreenMark[];
  text?: string;
  /** What the text takes for granted. */
  claims?: string[];
  /** What a student's variant may change; unless given, the weights and the shifts. */
  vary?: 'weights' | 'shifts' | 'nothing';
  /** How many versions were shared before it came. It changes the variant of no older screen. */
  added?: number;

  /** Each kind of question adds its own keys, in its module in teaching/questions. */
  ask?: string;
  task?: string;
  hint?: string;
  right?: string;
  /** The step to go on to once the question is settled. */
  after?: string;
  /** What the question is worth: 1 unless given, and 0 leaves it out of the mark. */
  points?: number;
  /** The question's identity, which it keeps through edits. */
  uid?: string;
}

export type Drawing = { example: string } | { link: string } | Sketch | Listing;

export interface Sketch {
  grid: string;
  segments: string;
  masses?: string;
  shifts?: string;
  options?: Partial<Options>;
}

/** As in a JSON instance. Its numbers stay text, which keeps every decimal. */
export interface Listing {
  points: { x: string; y: string; weight?: string; label?: string; mass?: string }[];
  segments: { from: string[]; to: string[]; line?: boolean; group?: string }[];
  options?: Partial<Options>;
}

export interface ScreenMark {
  style: MarkStyle;
  ink: Ink;
  points?: string;
  segments?: string;
  text?: string;
  /** It appears once the question is settled. */
  answered?: boolean;
}

export const PROSE_KEYS: unknown[] = ['text', 'ask', 'hint', 'right', 'say', 'because'];

/** A copy of the screen with each of its texts replaced, but for those of its drawing. */
export function mapTexts(screen: Screen, replace: (text: string, path: Path) => string): Screen {
  const visit = (value: unknown, path: Path): unknown => {
    if (typeof value === 'string') return replace(value, path);
    if (Array.isArray(value)) return value.map((item, at) => visit(item, [...path, at]));
    if (typeof value !== 'object' || value === null || path[0] === 'drawing') return value;
    const entries = Object.entries(value).map(([key, item]) => [key, visit(item, [...path, key])]);
    return Object.fromEntries(entries);
  };
  return visit(screen, []) as Screen;
}

export function isProseAt(path: Path): boolean {
  return PROSE_KEYS.includes(path.at(-1)) && path[0] !== 'marks';
}

/** Only a refusal is written down. */
export function offersOf({ hints, solutions }: Partial<Offers>): Offers {
  return { hints: hints !== false, solutions: solutions !== false };
}

/** "A" for the first option. */
export function letterOf(option: number): string {
  return option < 26 ? String.fromCharCode(65 + option) : String(option + 1);
}

/** Screens with an `id` are not counted, so inserting one moves no link to the others. */
export function screenIds(screens: Screen[]): string[] {
  const taken = new Set(screens.map(({ id }: Screen): unknown => id));
  let number = 0;
  return screens.map(({ id }: Screen): string => {
    if (id !== undefined) return id;
    do number++;
    while (taken.has(String(number)));
    return String(number);
  });
}

/** The screen that an address names; for a number past the end, the last. */
export function placeOfScreen(screens: Screen[], wanted: string | undefined): number {
  const place = wanted === undefined ? 0 : screenIds(screens).indexOf(wanted);
  if (place >= 0) return place;
  return Math.max(0, Math.min(Math.floor(Number(wanted)) || 1, screens.length) - 1);
}

/** What the address calls a screen. The first needs no name. */
export function screenParam(screens: Screen[], at: number): string | undefined {
  return at === 0 ? undefined : screenIds(screens)[at];
}

export function drawingAt({ screens }: LessonFile, at: number): Drawing {
  const holder = screens.slice(0, at + 1).findLast((screen: Screen): unknown => screen.drawing);
  // A lesson whose first screen has none is refused when it is read.
  return holder?.drawing as Drawing;
}

/** A screen with its drawing, be that its own or an earlier one's. */
export type WholeScreen = Screen & { drawing: Drawing };

export function wholeScreens(lesson: LessonFile): WholeScreen[] {
  return lesson.screens.map(
    (screen: Screen, at: number): WholeScreen => ({ ...screen, drawing: drawingAt(lesson, at) }),
  );
}

/** A phrase's first word, and the rest. */
export function firstWord(phrase: string = ''): [string, string] {
  const [word, ...rest] = phrase.trim().split(/\s+/);
  return [word, rest.join(' ')];
}
