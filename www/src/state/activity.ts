// What is open, and how it is displayed. Only `go`, in navigation/go.ts, changes it.
import { computed, signal } from '@preact/signals';
import type { LessonFile, Offers } from '../teaching/format/lesson.ts';
import type { Notebook } from './notebook.ts';

export interface OpenLesson {
  /** What the address calls it: a built-in lesson's id, its packed text, or `local.KEY`. */
  name: string;
  file: LessonFile;
  /** Its key among the saved lessons, if it is one of them. */
  savedAs?: string;
  /** Whether the user has just opened its file. */
  isFromFile?: boolean;
}

export interface Exploring {
  kind: 'drawing';
}

export interface TakingLesson {
  kind: 'lesson';
  lesson: OpenLesson;
  /** The open screen's place. */
  at: number;
  notebook: Notebook;
  /** The lesson with the drawings of the notebook's student, once they have given their ID. */
  variant?: LessonFile;
}

/** A lesson of one screen, whose drawing is the open one. */
export interface TakingChallenge {
  kind: 'challenge';
  id: string;
  offers: Offers;
  notebook: Notebook;
}

export interface Authoring {
  kind: 'authoring';
  lesson: OpenLesson;
  at: number;
}

export type OnCanvas = Exploring | TakingLesson | TakingChallenge | Authoring;

export interface Printing {
  kind: 'handout';
  /** `this` for the open lesson, a built-in lesson's id, or a selection of screens. */
  id: string;
  withAnswers?: boolean;
  /** What closing it returns to. */
  behind: OnCanvas;
}

export type Activity = OnCanvas | Printing;

/** An embed has the words beside the picture, and a figure is the picture alone. */
export type Display = 'explore' | 'present' | 'embed' | 'figure';

/** Whether it is meant for a frame, which saves no drawing and shares its history with its host. */
export function isFramed(shown: Display | undefined): boolean {
  return shown === 'embed' || shown === 'figure';
}

/** What a presentation may have beside the picture. `code` is the pseudocode. */
export const BESIDES = ['words', 'code', 'nothing'] as const;
export type Beside = (typeof BESIDES)[number];

/** What is chosen in the panel beside the drawing. */
export interface Panel {
  tab?: string;
  /** What the LP tab shows: `dual`, `solution` or `dual-solution`. */
  lp?: string;
  /** The Proof tab's open section, and the point that it is about. */
  part?: string;
  point?: number;
  /** The rest belong to the panels of the paper's constructions. */
  claim?: string;
  gadget?: number;
  chosen?: string;
  read?: string;
}

export interface Open {
  activity: Activity;
  display: Display;
  beside?: Beside;
  /** Whether each step's outcome waits to be guessed. */
  predicts: boolean;
  panel: Panel;
}

/** What an address with no drawing opens. */
export const FIRST_EXAMPLE = 'welcome';
export const EXPLORING: Exploring = { kind: 'drawing' };

export const open = signal<Open>({
  activity: EXPLORING,
  display: 'explore',
  predicts: false,
  panel: {},
});

export const activity = computed((): Activity => open.value.activity);
export const display = computed((): Display => open.value.display);
export const predicts = computed((): boolean => open.value.predicts);
export const panel = computed((): Panel => open.value.panel);

/** The activity, or the one behind a handout. */
export const onCanvas = computed(
  (): OnCanvas => (activity.value.kind === 'handout' ? activity.value.behind : activity.value),
);

/** A challenge cannot be played without its panel. */
export const beside = computed((): Beside => {
  const isChosen = display.value === 'present' && onCanvas.value.kind !== 'challenge';
  return (isChosen && open.value.beside) || 'words';
});

export const openLesson = computed((): OpenLesson | undefined =>
  'lesson' in onCanvas.value ? onCanvas.value.lesson : undefined,
);

/** The open lesson's screens, with the student's own drawings if it has variants. */
export const shownLesson = computed((): LessonFile | undefined => {
  const now = onCanvas.value;
  return (now.kind === 'lesson' && now.variant) || openLesson.value?.file;
});

/** The open screen's place in the open lesson. */
export const openScreen = computed((): number => ('at' in onCanvas.value ? onCanvas.value.at : 0));

export const notebook = computed((): Notebook | undefined =>
  'notebook' in onCanvas.value ? onCanvas.value.notebook : undefined,
);

/** Whether the lesson editor shows. A presentation of its lesson shows the player. */
export const isAuthoring = computed(
  (): boolean => onCanvas.value.kind === 'authoring' && display.value === 'explore',
);

/** Whether a lesson, and not the user, chooses the drawing and the step. */
export const isScripted = computed((): boolean => !!openLesson.value && !isAuthoring.value);
