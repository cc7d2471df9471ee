// The lesson that is being edited: its history, and its saving after every change.
import { batch, computed, signal } from '@preact/signals';
import { go } from '../../navigation/go.ts';
import { latestOf, store } from '../../saving/saving.ts';
import type { OpenLesson } from '../../state/activity.ts';
import { onCanvas } from '../../state/activity.ts';
import { showProblem } from '../../state/messages.ts';
import { freshKey } from '../../storage/database.ts';
import { LONGEST_NAME, type Written } from '../../storage/library.ts';
import { firstIdentified, identified, sharedVersions } from '../files/identities.ts';
import { lessonIn, nameLesson } from '../files/names.ts';
import { packLesson } from '../files/packed-lesson.ts';
import { isSameDrawing } from '../format/drawings.ts';
import type { LessonFile, Offers, Screen, WholeScreen } from '../format/lesson.ts';
import { Misshapen, placeInWords } from '../format/schema-parts.ts';
import { hasQuestion } from '../questions/kinds.ts';
import { lossIn } from './losses.ts';

/** Here every screen has its own drawing, so that it can move. */
export interface Draft extends LessonFile {
  screens: WholeScreen[];
}

interface Version {
  draft: Draft;
  /** The open screen's place. */
  at: number;
}

interface Visited extends Version {
  /** The screen to open on the way back from it, which is where the change between the two was made. */
  returnsTo: number;
}

interface Session extends Version {
  past: Visited[];
  future: Visited[];
  /** Rises whenever the open screen must be put on the canvas anew. */
  showing: number;
}

const MOST_UNDONE = 200;
/** In ms. Changes to one thing that follow each other sooner are undone together. */
const BURST = 1500;

export const session = signal<Session | undefined>(undefined);
export const screen = computed(
  (): WholeScreen | undefined => session.value?.draft.screens[session.value.at],
);

/** As a drawing's: see `Draft` in storage/draft.ts. */
let saving = { key: '', writer: '', base: 0, edited: 0 };
let lastChange = { subject: '', time: 0 };
let showings = 0;
let settled: LessonFile | undefined;

export const sessionKey = (): string => saving.key;

/** Whether this is the lesson that the session last put on the page. */
export const isInSession = (lesson: OpenLesson): boolean => lesson.file === settled;

function lessonOf({ screens, ...rest }: Draft): LessonFile {
  const written = (own: WholeScreen, at: number): Screen =>
    isSameDrawing(own.drawing, screens[at - 1]?.drawing) ? { ...own, drawing: undefined } : own;
  const defined = <T extends object>(value: T): T =>
    Object.fromEntries(
      Object.entries(value).filter(([, item]: [string, unknown]): boolean => item !== undefined),
    ) as T;
  return defined({ ...rest, screens: screens.map(written).map(defined) });
}

function save(lesson: LessonFile, packed: string): void {
  // It must rise even if the clock is set back.
  saving.edited = Math.max(Date.now(), saving.edited + 1);
  const own = saving;
  const { key, writer, base, edited } = own;
  const { title, screens } = lesson;
  const name = (title.trim() || 'Untitled lesson').slice(0, LONGEST_NAME);
  const size = { points: 0, segments: 0, screens: screens.length };
  const entry = { key, name, renamed: false, title, edited, writer, ...size };
  store({ entry, base, bytes: new TextEncoder().encode(packed) }).then(
    (written?: Written): void => {
      if (!written || written.entry.key === own.key) return;
      // Another tab got there first, so this one goes on in a copy.
      const now = onCanvas.peek();
      const isOpen = 'lesson' in now && now.lesson.savedAs === own.key;
      own.key = written.entry.key;
      if (isOpen) go({ activity: { ...now, lesson: { ...now.lesson, savedAs: own.key } } });
    },
  );
}

/** Throws, and changes nothing, if the lesson could not be read back. */
function settle(next: Session, isEdit: boolean): void {
  const lesson = lessonOf(next.draft);
  const packed = packLesson(lesson);
  if (isEdit) save(lesson, packed);
  const name = nameLesson(lesson, packed, saving.key);
  batch((): void => {
    [session.value, settled] = [next, lesson];
    const open = { name, file: lesson, savedAs: saving.key };
    go({ activity: { kind: 'authoring', lesson: open, at: next.at } });
  });
}

function fresh(lesson: LessonFile, at: number): Session {
  const draft = { ...lesson, screens: firstIdentified(lesson) };
  lastChange.subject = '';
  return { draft, at, past: [], future: [], showing: ++showings };
}

/** Makes it a new saved lesson. */
export function begin(lesson: LessonFile, at: number = 0): void {
  saving = { key: freshKey(), writer: freshKey(), base: 0, edited: 0 };
  settle(fresh(lesson, at), true);
}

/** Gives the way to open a saved lesson, with its history if nobody else has changed it since. */
export async function savedLesson(key: string): Promise<(at?: number) => void> {
  const saved = await latestOf(key);
  if (!saved?.entry.screens) throw new Error('This lesson is no longer saved in this browser');
  const { edited } = saved.entry;
  const lesson = lessonIn(saved);
  return (wanted: number = 0): void => {
    const [present, at] = [session.peek(), Math.min(wanted, lesson.screens.length - 1)];
    const isOurs = present && saving.key === key && saving.edited === edited;
    if (!isOurs) saving = { key, writer: freshKey(), base: edited, edited };
    settle(isOurs ? { ...present, at, showing: ++showings } : fresh(lesson, at), false);
  };
}

interface How {
  /** What is being changed, if changes to it in a row are one. */
  subject?: string;
  /** A screen to put on the canvas. */
  open?: number;
  /** Whether the author has accepted that students' answers are lost. */
  isConfirmed?: boolean;
}

/** A change that waits for the author's word, and what it would lose. */
export const heldChange = signal<{ changes: Partial<Draft>; how: How; loss: string } | undefined>(
  undefined,
);

/** A screen or a question that comes after sharing must not change the variants that students have. */
function withAges(draft: Draft, { screens }: Draft): WholeScreen[] {
  const added = draft.variants ? sharedVersions(draft).length : 0;
  const isLonger = screens.length > draft.screens.length;
  const isNew = (own: WholeScreen): boolean =>
    (isLonger && !draft.screens.includes(own)) || (hasQuestion(own) && !own.uid);
  return added > 0 ? screens.map((own) => (isNew(own) ? { ...own, added } : own)) : screens;
}

/** No edit, and no undo, takes back that a version was shared. */
function succeeding(draft: Draft, next: Draft): Draft {
  const shared = sharedVersions(draft);
  return { ...next, screens: identified(next.screens), shared: shared[0] && shared };
}

/** False, with a message, if the lesson would pass a limit or lose students' answers. */
export function change(changes: Partial<Draft>, how: How = {}): boolean {
  const { subject, open, isConfirmed } = how;
  const present = session.peek() as Session;
  const { draft, at, past, showing } = present;
  const [key, time] = [`${at} ${subject}`, performance.now()];
  const isBurst = subject && key === lastChange.subject && time - lastChange.time < BURST;
  const changed = { ...draft, ...changes };
  const loss = !isConfirmed && lossIn(draft, changed);
  if (loss) {
    heldChange.value = { changes, how, loss };
    return false;
  }
  try {
    const next = {
      draft: succeeding(draft, { ...changed, screens: withAges(draft, changed) }),
      at: open ?? at,
      past: isBurst ? past : [...past, { draft, at, returnsTo: open ?? at }].slice(-MOST_UNDONE),
      future: [],
      showing: open === undefined ? showing : ++showings,
    };
    settle(next, true);
  } catch (error) {
    const place = error instanceof Misshapen && placeInWords(error.path);
    showProblem(
      `That cannot go in the lesson. ${place || 'The lesson'}: ${(error as Error).message}`,
    );
    return false;
  }
  lastChange = { subject: key, time };
  return true;
}

export function changeScreen(changes: Partial<Screen>, subject?: string): boolean {
  const { draft, at } = session.peek() as Session;
  const changed = { ...draft.screens[at], ...changes } as WholeScreen;
  return change({ screens: draft.screens.with(at, changed) }, { subject });
}

/** Gives the open screen's drawing to the screens at these places. */
export function spreadDrawing(places: number[], subject?: string): void {
  const { draft, at } = session.peek() as Session;
  const { drawing } = draft.screens[at];
  const changed = (own: WholeScreen, place: number): WholeScreen =>
    places.includes(place) ? { ...own, drawing } : own;
  change({ screens: draft.screens.map(changed) }, { subject });
}

export function openScreen(at: number): void {
  settle({ ...(session.peek() as Session), at, showing: ++showings }, false);
}

/** -1 undoes, and 1 redoes. */
export function travel(direction: -1 | 1): void {
  const { draft, past, future } = session.peek() as Session;
  const [from, to] = direction < 0 ? [past, future] : [future, past];
  const version = from.at(-1);
  if (!version) return;
  const { at, returnsTo } = version;
  const [left, grown] = [from.slice(0, -1), [...to, { draft, at: returnsTo, returnsTo: at }]];
  const history = direction < 0 ? { past: left, future: grown } : { past: grown, future: left };
  lastChange.subject = '';
  const restored = succeeding(draft, version.draft);
  settle({ draft: restored, at, ...history, showing: ++showings }, true);
}

export function setOffers(changes: Partial<Offers>): void {
  // Only a refusal is written down.
  change(
    Object.fromEntries(Object.entries(changes).map(([key, isOn]) => [key, isOn && undefined])),
  );
}
