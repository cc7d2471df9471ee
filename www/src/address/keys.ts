// Every key of the address. A name that has been released keeps its meaning.
import type { Beside, Display, Panel } from '../state/activity.ts';

export interface Keys extends Panel {
  example?: string;
  /** A drawing that does not fit the address, by its key in this browser. */
  local?: string;
  /** The drawing opens before its first step. */
  at?: 'start';
  lesson?: string;
  screen?: string;
  /** The saved lesson's key, and whether its editor is open. */
  own?: string;
  edit?: boolean;
  challenge?: string;
  /** Of a practice drawing for the challenge `steps`. */
  seed?: string;
  hints?: boolean;
  solutions?: boolean;
  handout?: string;
  solved?: boolean;
  mode?: Display;
  beside?: Beside;
  predict?: boolean;
  answers?: string;
}

export interface Address extends Keys {
  /** The drawing, as `encodeLink` writes it. */
  data?: string;
}

interface Key<Value> {
  /** Anyone may have typed the text. What is no value counts as absent. */
  read: (text: string) => Value | undefined;
  /** A value that is the default is not written. */
  write: (value: Value) => string | undefined;
  /** Whether it names something to open, and so may start a link. */
  opens?: boolean;
  /** Whether it is left out of a link for other people. */
  isPrivate?: boolean;
}

const text: Key<string> = { read: String, write: String };
const whole: Key<number> = {
  read: (digits) => (/^\d{1,9}$/.test(digits) ? Number(digits) : undefined),
  write: String,
};
const flag: Key<boolean> = {
  read: (given) => !!given || undefined,
  write: (isOn) => (isOn ? '1' : undefined),
};
const offered: Key<boolean> = {
  read: (given) => given !== 'no',
  write: (isOffered) => (isOffered ? undefined : 'no'),
};

function oneOf<Word extends string>(...words: Word[]): Key<Word> {
  const known = (given: string): Word | undefined => words.find((word) => word === given);
  return { read: known, write: known };
}

/** In the order in which they are written. */
export const KEYS: { [Name in keyof Required<Keys>]: Key<Required<Keys>[Name]> } = {
  local: { ...text, opens: true, isPrivate: true },
  example: { ...text, opens: true },
  lesson: { ...text, opens: true },
  own: { ...text, opens: true, isPrivate: true },
  edit: { ...flag, opens: true, isPrivate: true },
  screen: text,
  challenge: { ...text, opens: true },
  seed: text,
  hints: offered,
  solutions: offered,
  at: oneOf('start'),
  tab: text,
  lp: text,
  part: text,
  point: whole,
  claim: text,
  gadget: whole,
  chosen: text,
  read: text,
  handout: { ...text, opens: true },
  solved: {
    read: (given) => (given ? given === 'yes' : undefined),
    write: (isSolved) => (isSolved ? 'yes' : 'no'),
  },
  mode: oneOf<Display>('present', 'embed', 'figure'),
  beside: oneOf<Beside>('code', 'nothing'),
  predict: { ...flag, isPrivate: true },
  // Last, so that a link which loses its end is refused, and not marked as blank.
  answers: { ...text, isPrivate: true },
};

export const KEY_NAMES = Object.keys(KEYS) as (keyof Keys)[];
