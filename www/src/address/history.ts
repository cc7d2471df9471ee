// Keeps the address bar a permalink to the present state, with one history entry for each drawing.
import { effect } from '@preact/signals';
import { beforeOpening, edits, type Origin, origin } from '../state/actions.ts';
import { drawing } from '../state/facts.ts';
import { isLarge, pressing, whenIdle } from '../state/idle.ts';
import { packedDrawing } from '../state/packed-drawing.ts';
import { mode, params } from '../state/params.ts';
import { isWhatIf } from '../state/what-if.ts';
import { type Draft, draft } from '../storage/draft.ts';
import { openLesson } from '../teaching/format/open.ts';
import { type Address, fragmentOf, pageOf } from './fragment.ts';

/** A history entry's state, if it shows one of the user's own drawings. */
export type Bookmark = Pick<Draft, 'key' | 'writer' | 'edited'>;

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
    for (const cause of [params, draft, openLesson, isWhatIf]) cause.value;
    // A drag is written when it ends, and another drawing at once.
    if (!pressing.value || origin.value !== subject?.origin) queueMicrotask(writeSoon);
  });
  // If the worker fails, the address goes on naming the copy in this browser.
  const encode = (): unknown => packedDrawing.value.encode().catch(Boolean);
  whenIdle((): boolean => isLarge.value && !packedDrawing.value.encoded, encode);
  beforeOpening.add(writeAddress);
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

/** A link to the present state; `undefined` if the drawing is too large, or is not yet encoded. */
export function currentAddress(): Address | undefined {
  // A lesson opens its own drawings.
  if (params.value.lesson) return { params: params.value };
  const { encoded } = packedDrawing.value;
  return encoded?.kind === 'fits' ? { data: encoded.data, params: params.value } : undefined;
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
  const lesson = params.value.lesson && (params.value.own ?? params.value.lesson);
  const { key, writer, edited } = draft.value;
  const [address, isEmbedded] = [currentAddress(), mode.value === 'embed'];
  if (!address && isEmbedded) return;
  const fragment = fragmentOf(address ?? { params: { local: key, ...params.value } });
  const url = `${pageOf(location.href)}#${fragment}`;
  const isOwn = edited > 0 && !lesson && !isWhatIf.value;
  const bookmark: Bookmark | null = isOwn ? { key, writer, edited } : null;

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
  const title = openLesson.value?.title ?? draft.value.name ?? drawing.value.title;
  document.title = [title, 'hitseg'].filter(Boolean).join(' · ');
}

function isSameSubject(before: Subject, now: Subject): boolean {
  if (before.lesson || now.lesson) return before.lesson === now.lesson;
  if (before.origin === now.origin) return true;
  // A generator opens its example again for every move of a slider.
  const isExample = before.origin.kind === 'example' && now.origin.kind === 'example';
  return isExample && !before.isEdited && before.origin.name === now.origin.name;
}
