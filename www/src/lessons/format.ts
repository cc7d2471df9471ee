// What a file in www/lessons holds. docs/teaching.md explains each key.
import type { Ink, MarkStyle, Options } from '../../wasm/hitseg.js';

export interface LessonFile {
  title: string;
  screens: Screen[];
}

export interface Screen {
  title: string;
  /** It stays for the following screens. */
  drawing?: Drawing;
  step?: string;
  /** Playback runs from here to `step`. */
  from?: string;
  /** Hides the step's outcome until the question is settled. */
  conceal?: boolean;
  /** False keeps it hidden even then, for the next screen's sake. */
  reveal?: boolean;
  /** A point of the row whose shift can be moved. */
  slide?: string;
  show?: string;
  /** The point that `show` starts at. */
  point?: string;
  marks?: ScreenMark[];
  text: string;
  /** What the text takes for granted. */
  claims?: string[];

  ask?: string;
  task?: string;
  number?: string;
  traps?: Trap[];
  choices?: Choice[];
  until?: string;
  hint?: string;
  right?: string;
  /** The step to go on to once the question is settled. */
  after?: string;
}

export type Drawing = { example: string } | Sketch;

export interface Sketch {
  grid: string;
  segments: string;
  masses?: string;
  shifts?: string;
  options?: Options;
}

export interface ScreenMark {
  style: MarkStyle;
  ink: Ink;
  points?: string;
  segments?: string;
}

/** A wrong number that has a reason of its own. */
export interface Trap {
  equals: string;
  say: string;
}

export interface Choice {
  say: string;
  /** It is right if this claim holds. */
  when?: string;
  because?: string;
}
