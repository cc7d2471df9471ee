// What every kind of question provides. Its verdicts come from Rust, and it only words them.
import type { ComponentType, JSX } from 'preact';
import type { Asked, Explorer, Fingerprints, Mark, Verdict } from '../../../wasm/hitseg.js';
import type { Lane } from '../../worker/lane.ts';
import type { Value } from '../format/answers.ts';
import type { Drawing, Offers, Screen } from '../format/lesson.ts';
import type { Path, Schema } from '../format/schema-parts.ts';

/** What the control of an answer is given. It only gathers the answer: the player keeps it. */
export interface Answering {
  offers: Offers;
  /** It may come from a stranger's link, so check it against the drawing. */
  value?: Value;
  /** On `value`, once that was checked and if there are hints. */
  verdict?: Verdict;
  /** Whether the solution is to be shown in its place. */
  isShown: boolean;
  /** Whether the canvas has another drawing than the question's board. */
  isOutdated: boolean;
  /** `isUnfinished` says that it does not yet count as an answer. */
  give: (value: Value, isUnfinished?: boolean) => void;
  /** Gives it as finished. */
  check: (value: Value) => void;
  /** Notes that a part of the solution was shown. */
  peek: () => void;
}

/** A question's solution, for paper. */
export interface PrintedSolution {
  /** Plain text, in place of the solution's usual words. */
  words?: string;
  marks?: Mark[];
  /** In place of the screen's. */
  shifts?: number[];
  step?: number;
}

/** A question as it stands on one solved drawing, its board. Nothing here changes that. */
export interface Question {
  control: (answering: Answering) => JSX.Element;
  judge: (value: Value) => Verdict;
  /** Prose on a wrong answer. */
  explain: (verdict: Verdict, value: Value) => string;
  /** Plain text, for the author, the handout and the table of marks. */
  inWords: (value: Value) => string;
  /** A right answer, if the solver has one. */
  solution: () => Value | undefined;
  /** For a room: the answer with one more step of the solution, unless that is the last. */
  withNextStep?: (value: Value) => Value | undefined;
  /** Plain text that paper adds to the question. */
  givenOnPaper?: () => string;
  printedSolution?: () => PrintedSolution;
  /** Why no answer can be marked, although the question can be tried. */
  obstacleToMarking?: string;
}

/** Runs `work`, and records an error as a fault at this place in the screen. */
export type Attempt = <T>(path: Path, work: () => T) => T | undefined;

/** A question that an author can choose, with its own picture and words. */
export interface Preset {
  title: string;
  /** In its keys, # stands for the point that is pointed at. */
  keys: Partial<Screen>;
  /** What to ask the author for, and what to say if no point will do. */
  pointing?: { prompt: string; lack: string; step: string };
  /** Whether it needs a drawing that is small enough for a button on each point. */
  needsSmallDrawing?: boolean;
}

export interface FormProps {
  screen: Screen;
  /** As it was last checked. */
  solution?: Value;
  /** Changes with the same `subject` in a row are undone together. */
  change: (changes: Partial<Screen>, subject?: string) => unknown;
}

export interface QuestionKind {
  /** The key of a screen that asks it. */
  key: keyof Screen;
  /** If it is one task among those of the key `task`. */
  task?: string;
  /** The keys that it adds to a screen: their schemas, and what the editor calls them. */
  keys?: { [Key in keyof Screen]?: { schema: Schema; name: string } };
  presets?: Record<string, Preset>;
  /** The editor's fields for those keys. */
  Form?: ComponentType<FormProps>;
  /** An answer means the same to two questions of the same shape. */
  shape: (screen: Screen, drawing: Fingerprints) => string;
  /** The prose of the options, where an answer is the place of one. */
  options?: (screen: Screen) => string[];
  /** Whether it is answered on the canvas, and whether its control has the slider of `slide`. */
  usesCanvas?: boolean;
  hasSlider?: boolean;
  /** Whether the entries of an answer are numbers as they were typed, which may be unreadable. */
  isTyped?: boolean;
  /** What Rust must keep worth asking in a student's variant. Without it, the screen is not varied. */
  asked?: (screen: Screen) => Asked;
  /** Gives the board what a worker must find first. */
  search?: (board: Explorer, lane: Lane) => Promise<void>;
  /** Throws, or records a fault, if the board does not bear the question out. */
  pose: (board: Explorer, screen: Screen, attempt: Attempt) => Question;

  /** Changes the open drawing so that a challenge can be played on it. True if it had to. */
  adaptCanvas?: () => boolean;
  /** The answer of a challenge's link that has only its drawing to show. */
  answerOn?: (board: Explorer) => Value;
  /** Where the student draws, the board that an answer is judged on. */
  drawingIn?: (value: Value) => Drawing;
}
