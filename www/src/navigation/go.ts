// The one way to change what is open.
import { batch, computed, signal } from '@preact/signals';
import { exampleDrawing } from '../../wasm/hitseg.js';
import { writeAddress } from '../address/history.ts';
import { resumeDraft } from '../saving/draft.ts';
import { saveNow } from '../saving/saving.ts';
import { type Origin, replaceDrawing } from '../state/actions.ts';
import { type Activity, EXPLORING, type Open, open, type Panel } from '../state/activity.ts';
import { problem } from '../state/messages.ts';
import { recordSeen } from '../state/permissions.ts';
import type { Place } from '../state/playback.ts';
import type { Entry } from '../storage/database.ts';

export interface NewDrawing {
  bytes: Uint8Array;
  origin: Origin;
  /** In place of the step that the bytes name. */
  at?: Place | number;
  /** If it is one of the saved drawings. */
  saved?: Entry;
}

/** What it leaves out stays as it is. */
export interface Move extends Partial<Open> {
  drawing?: NewDrawing;
}

const stay = signal(new AbortController());

/** Aborts as the activity or its drawing is left, while that is still open. */
export const leaving = computed((): AbortSignal => stay.value.signal);

/** Another screen, or an edit to the lesson that is being written, is still the same activity. */
function subjectOf(activity: Activity): string {
  const lesson = 'lesson' in activity && (activity.lesson.savedAs ?? activity.lesson.name);
  return `${activity.kind} ${'id' in activity ? activity.id : lesson}`;
}

/** Stores the open work and its address, without waiting for the page to be idle. */
export function keepOpenWork(): void {
  saveNow();
  writeAddress();
}

function leave(): void {
  const ending = stay.peek();
  ending.abort();
  keepOpenWork();
  stay.value = new AbortController();
}

/**
 * Leaves the old activity, if the new one is another, and then enters the new. Throws, and changes
 * nothing, if the drawing's bytes are bad. Resolves to false if the new drawing was not solved.
 */
export function go({ drawing, ...changes }: Move): Promise<boolean> {
  const { activity } = changes;
  const isOther = !!activity && subjectOf(activity) !== subjectOf(open.peek().activity);
  if (isOther || drawing) leave();
  return batch((): Promise<boolean> => {
    const solving = drawing && replaceDrawing(drawing.bytes, drawing.origin, drawing.at);
    if (drawing?.saved) resumeDraft(drawing.saved);
    if (isOther || (activity && drawing)) problem.value = undefined;
    open.value = { ...open.peek(), ...changes };
    return solving ?? Promise.resolve(true);
  });
}

/** Opens a drawing to explore, in the same display. */
export function openDrawing(drawing: NewDrawing, panel: Panel = {}): Promise<boolean> {
  return go({ drawing, activity: EXPLORING, panel, predicts: false });
}

/** Throws if the gallery has no such example. */
export function exampleNamed(id: string): NewDrawing {
  return { bytes: exampleDrawing(id), origin: { kind: 'example', name: id, example: id } };
}

export function changePanel(changes: Panel): void {
  go({ panel: { ...open.peek().panel, ...changes } });
}

/** Leaves a lesson or a challenge, and keeps its drawing. */
export function explore(): void {
  recordSeen('drawing');
  go({ activity: EXPLORING, panel: { ...open.peek().panel, point: undefined } });
}

export function openHandout(id: string, withAnswers?: boolean): void {
  const { activity } = open.peek();
  const behind = activity.kind === 'handout' ? activity.behind : activity;
  go({ activity: { kind: 'handout', id, withAnswers, behind } });
}
