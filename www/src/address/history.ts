// Keeps the address bar a permalink to the present state, with one history entry for each drawing.
import { effect } from '@preact/signals';
import { type Draft, draft } from '../saving/draft.ts';
import { edits, type Origin, origin } from '../state/actions.ts';
import { display, isFramed, notebook, open, openLesson } from '../state/activity.ts';
import { drawing } from '../state/facts.ts';
import { isLarge, pressing, whenIdle } from '../state/idle.ts';
import type { Receipt } from '../state/notebook.ts';
import { packedDrawing } from '../state/packed-drawing.ts';
import { holding } from '../state/solving.ts';
import { isWhatIf } from '../state/what-if.ts';
import { fragmentOf, pageOf } from './fragment.ts';
import type { Address, Keys } from './keys.ts';
import { keysOf } from './translate.ts';

/** A history entry's state. It names the user's own drawing or answers, if the entry shows those. */
export interface Bookmark extends Partial<Pick<Draft, 'key' | 'writer' | 'edited'>> {
  receipt?: Receipt;
}

/** What a history entry is about. */
interface Subject {
  lesson?: string;
  origin: Origin;
  isEdited: boolean;
}

/** Safari allows 100 writes in 30 s. A burst of 30 and then two a second stay below that. */
const BURST = 30;
const MS_PER_WRITE = 500;
/** A page that is still here this long after it was asked to go is staying. */
const LEAVING_MS = 3000;

/** `undefined` while the present entry is one that the browser has moved to. */
let subject: Subject | undefined;
let written: string | undefined;
/** How many moves of the browser's are being followed; the address is theirs until then. */
let following = 0;
/** The time at which the writes so far would have been done at the steady rate. */
let paidUntil = 0;
let timer: number | undefined;

export function keepAddressCurrent(): void {
  effect((): void => {
    const state = packedDrawing.value;
    if (isLarge.value) state.encoded;
    for (const cause of [open, draft, isWhatIf]) cause.value;
    notebook.value?.work.value;
    // Another drawing is written at once, and a drag when it ends.
    if (origin.value !== subject?.origin) queueMicrotask(writeSoon);
    else if (pressing.value) return;
    else if (!subject.isEdited) queueMicrotask(writeSoon);
    // A write can take as long as solving, so further edits are painted first.
    else if (!holding.value) window.setTimeout(writeSoon);
  });
  // If the worker fails, the address goes on naming the copy in this browser.
  const encode = (): unknown => packedDrawing.value.encode().catch(Boolean);
  whenIdle((): boolean => isLarge.value && !packedDrawing.value.encoded, encode);
  // The address bar cannot be reached without leaving the page.
  window.addEventListener('blur', writeAddress);
}

/** A reload has already taken the address, and would lose its bookmark if that changed now. */
export function holdWhileLeaving(): void {
  following++;
  window.setTimeout((): void => {
    following--;
    writeAddress();
  }, LEAVING_MS);
}

/** Lets `follow` bring the page to an entry that the browser has moved to, then takes it over. */
export async function adoptEntry(follow: () => Promise<void>): Promise<void> {
  following++;
  try {
    await follow();
  } finally {
    following--;
    subject = undefined;
    writeAddress();
  }
}

/** Whether the address bar holds what was last put there. */
export function isAddressOurs(): boolean {
  return location.href === written;
}

function currentKeys(): Keys {
  return { example: openLesson.value ? undefined : origin.value.example, ...keysOf(open.value) };
}

/** A link to what is open; `undefined` if the drawing is too large, or is not yet encoded. */
export function currentAddress(): Address | undefined {
  // A lesson opens its own drawings.
  if (openLesson.value) return currentKeys();
  const { encoded } = packedDrawing.value;
  return encoded?.kind === 'fits' ? { data: encoded.data, ...currentKeys() } : undefined;
}

function writeSoon(): void {
  window.clearTimeout(timer);
  const wait = paidUntil - BURST * MS_PER_WRITE - performance.now();
  if (wait > 0) timer = window.setTimeout(writeAddress, wait);
  else writeAddress();
}

export function writeAddress(): void {
  window.clearTimeout(timer);
  if (following > 0) return;
  // A lesson that is being edited has another name after every key.
  const lesson = openLesson.value?.savedAs ?? openLesson.value?.name;
  const { key, writer, edited } = draft.value;
  const [address, isEmbedded] = [currentAddress(), isFramed(display.value)];
  if (!address && isEmbedded) return;
  const fragment = fragmentOf(address ?? { local: key, ...currentKeys() });
  const url = `${pageOf(location.href)}#${fragment}`;
  const isOwn = edited > 0 && !lesson && !isWhatIf.value;
  const receipt = notebook.value?.receipt;
  const bookmark: Bookmark | null =
    isOwn || receipt ? { ...(isOwn && { key, writer, edited }), receipt } : null;

  const now = { lesson, origin: origin.value, isEdited: edits.value > 0 };
  // A frame shares its history with the page round it.
  const isNewEntry = subject !== undefined && !isEmbedded && !isSameSubject(subject, now);
  subject = now;
  const isCurrent =
    url === location.href && JSON.stringify(bookmark) === JSON.stringify(history.state);
  if (isNewEntry || !isCurrent) {
    paidUntil = Math.max(paidUntil, performance.now()) + MS_PER_WRITE;
    try {
      history[isNewEntry ? 'pushState' : 'replaceState'](bookmark, '', url);
    } catch {
      // A sandboxed frame may have no say in its address.
    }
  }
  written = url;
  const title = openLesson.value?.file.title ?? draft.value.name ?? drawing.value.title;
  document.title = [title, 'hitseg'].filter(Boolean).join(' · ');
}

function isSameSubject(before: Subject, now: Subject): boolean {
  if (before.lesson || now.lesson) return before.lesson === now.lesson;
  if (before.origin === now.origin) return true;
  // A generator opens its example again for every move of a slider.
  const isExample = before.origin.kind === 'example' && now.origin.kind === 'example';
  return isExample && !before.isEdited && before.origin.name === now.origin.name;
}
