// Makes the activity for a lesson or a challenge, with the work that was done on it before.
import type { Keys } from '../../address/keys.ts';
import { go, type NewDrawing } from '../../navigation/go.ts';
import { latestOf } from '../../saving/saving.ts';
import { drawingBytes } from '../../state/actions.ts';
import type { Authoring, OpenLesson, TakingChallenge, TakingLesson } from '../../state/activity.ts';
import { isFramed } from '../../state/activity.ts';
import { type Arrival, Notebook, type Receipt } from '../../state/notebook.ts';
import { recordSeen } from '../../state/permissions.ts';
import { Lane } from '../../worker/lane.ts';
import { isFromFile, lessonIn, loadLesson, nameLesson } from '../files/names.ts';
import { challengeOutline, lessonOutline } from '../files/outline.ts';
import { type Offers, offersOf, placeOfScreen } from '../format/lesson.ts';
import { variantOf } from '../variants/choosing.ts';
import { screenReached } from './progress.ts';

/** An author who tries a lesson is no student, so those answers are not stored. */
export function taking(lesson: OpenLesson, at: number, arrival?: Arrival): TakingLesson {
  const outline = lesson.savedAs ? undefined : lessonOutline(lesson.name, lesson.file);
  return { kind: 'lesson', lesson, at, notebook: new Notebook(outline, arrival) };
}

/** Gives it the drawings of its notebook's student, if it has variants and the ID is known. */
async function withVariant(activity: TakingLesson): Promise<TakingLesson> {
  const { lesson, notebook } = activity;
  if (!lesson.file.variants || !notebook.student) return activity;
  const lane = new Lane();
  try {
    const variant = await variantOf(lesson.file, notebook.student, lane, notebook.work.peek());
    notebook.setStamps(variant.stamps);
    return { ...activity, variant: variant.lesson };
  } finally {
    lane.close();
  }
}

/** The lesson for the student with this ID, where they stopped. */
export async function takingAs(
  { lesson, at }: TakingLesson,
  student: string,
): Promise<TakingLesson> {
  const activity = await withVariant(taking(lesson, at, { student }));
  const last = activity.notebook.lastScreen;
  return last ? { ...activity, at: placeOfScreen(lesson.file.screens, last) } : activity;
}

/** Without a `screen`, a student goes on where they stopped. */
export async function lessonActivity(
  { lesson: name = '', screen, own, edit, mode, answers }: Keys,
  receipt?: Receipt,
): Promise<TakingLesson | Authoring> {
  // In another browser, the author's address opens the lesson as any link to it does.
  const saved = own && !isFramed(mode) ? await latestOf(own) : undefined;
  const savedAs = saved?.entry.screens ? own : undefined;
  // The key proves only that the user wrote the saved lesson, so that is the one that opens.
  const file = saved && savedAs ? lessonIn(saved) : await loadLesson(name);
  const lesson = savedAs
    ? { name: nameLesson(file, undefined, savedAs), file, savedAs }
    : { name, file, isFromFile: isFromFile(name) };
  const at = placeOfScreen(file.screens, screen);
  if (savedAs && edit) return { kind: 'authoring', lesson, at };
  const activity = await withVariant(taking(lesson, at, { answers, receipt }));
  // A history entry's own address, like a hand-in's, leaves out the screen only if it is the first.
  if (screen !== undefined || mode === 'present' || receipt || answers) return activity;
  const last = activity.notebook.lastScreen ?? screenReached(name);
  return { ...activity, at: placeOfScreen(file.screens, last) };
}

export function challengeActivity(
  id: string,
  drawing: Uint8Array,
  offers: Offers,
  arrival?: Arrival,
): TakingChallenge {
  const outline = challengeOutline(id, drawing, arrival?.receipt?.version);
  return { kind: 'challenge', id, offers, notebook: new Notebook(outline, arrival) };
}

/** On the open drawing, unless another is given. */
export function beginChallenge(id: string, drawing?: NewDrawing, offers = offersOf({})): void {
  if (!drawing) recordSeen('drawing');
  const activity = challengeActivity(id, drawing?.bytes ?? drawingBytes(), offers);
  go({ activity, drawing, panel: {} });
}
