// Saves the open drawing as the user goes, and holds on to whatever could not be saved.
import { computed, effect, signal } from '@preact/signals';
import { origin } from '../state/actions.ts';
import { drawing } from '../state/facts.ts';
import { isLarge, whenIdle } from '../state/idle.ts';
import { showNote } from '../state/messages.ts';
import { type PackedDrawing, packedDrawing } from '../state/packed-drawing.ts';
import { may } from '../state/permissions.ts';
import { storageFailure } from '../storage/database.ts';
import { addToJournal, readJournal, removeFromJournal } from '../storage/journal.ts';
import {
  type Change,
  LONGEST_NAME,
  readDrawing,
  type Saved,
  storeEdit,
  storeView,
  type Written,
} from '../storage/library.ts';
import { commitTyping } from '../ui/keys.ts';
import { draft, followEdits, updateDraft } from './draft.ts';
import { isVisitPending, keepVisit } from './visits.ts';

export interface Unsaved extends Change {
  /** Why it could not be stored; `undefined` during its first attempt. */
  failure?: string;
}

/** Edits that IndexedDB has not confirmed: the latest of each opening. */
export const unsaved = signal<readonly Unsaved[]>([]);
/** The latest change whose failure the user has yet to hear of. After that, the header shows it. */
export const newFailure = signal<Unsaved | undefined>(undefined);
/** What was last handed over to be stored. */
const handled = signal<{ state?: PackedDrawing; writer?: string; edited?: number }>({});
/** Closing the page need not warn about these. */
export const downloaded = new WeakSet<Uint8Array>();

const hasNewEdit = computed((): boolean => {
  const { writer, base, edited } = draft.value;
  return edited > base && (writer !== handled.value.writer || edited !== handled.value.edited);
});

/** The open drawing's edit that is not stored, or not yet. */
export const openUnsaved = computed((): Unsaved | undefined =>
  unsaved.value.find(({ entry }: Unsaved): boolean => entry.key === draft.value.key),
);

export const isSaving = computed(
  (): boolean => hasNewEdit.value || !!openUnsaved.value || isVisitPending.value,
);

/** Stores what earlier pages left as they closed. */
export function recoverUnsaved(): void {
  for (const change of readJournal()) store(change);
}

export function keepSaved(): void {
  followEdits();
  whenIdle((): boolean => packedDrawing.value !== handled.value.state || hasNewEdit.value, saveNow);
  // The address names a large drawing's copy from the start, so that one cannot wait for a rest.
  effect((): void => {
    if (origin.value.kind !== 'saved' && isLarge.peek()) queueMicrotask(saveNow);
  });
  // On a phone, this is the last that a page is sure to hear.
  document.addEventListener('visibilitychange', (): void => {
    if (document.hidden) saveNow();
  });
  window.addEventListener('pagehide', rescue);
  window.addEventListener('beforeunload', (event: BeforeUnloadEvent): void => {
    if (!rescue()) event.preventDefault();
  });
}

export function saveNow(): void {
  const [state, isEdit] = [packedDrawing.value, hasNewEdit.value];
  if (state === handled.value.state && !isEdit) return;
  const { key, writer, base, edited } = draft.value;
  handled.value = { state, writer, edited };
  if (isEdit) {
    const { title, points, segments } = drawing.value;
    const name = draftName();
    const entry = { key, name, renamed: false, title, edited, writer, points, segments };
    store({ entry, base, bytes: state.bytes });
  } else if (may.saveDrawing.value) {
    // No work of the user's is at stake in a view, so a failure is not worth a message.
    if (edited > 0) storeView(key, edited, state.bytes).catch(Boolean);
    else if (isLarge.value) keepVisit(key, state.bytes);
  }
}

/** What the open drawing is called if the user does not say. */
export function draftName(): string {
  const { kind, name = '' } = origin.value;
  const fileName = kind === 'file' ? name.replace(/\.\w+$/, '') : '';
  return (drawing.value.title || fileName || 'Untitled drawing').slice(0, LONGEST_NAME);
}

/** Whether `later` holds all the work that `earlier` does. */
function supersedes(later: Change, { entry }: Change): boolean {
  const continuesIt = later.entry.key === entry.key && later.base === entry.edited;
  return later.entry.writer === entry.writer || continuesIt;
}

/** Resolves to nothing if it could not be stored. */
export async function store(change: Unsaved): Promise<Written | undefined> {
  const isOutdated = (other: Unsaved): boolean => supersedes(change, other);
  const outdated = unsaved.value.filter(isOutdated);
  // While storage goes on failing, the page does not flicker between saving and not saved.
  const attempt = { ...change, failure: outdated[0]?.failure };
  unsaved.value = [
    ...unsaved.value.filter((other: Unsaved): boolean => !isOutdated(other)),
    attempt,
  ];
  for (const old of outdated) if (old.entry.writer !== change.entry.writer) removeFromJournal(old);
  const isOpen = (): boolean => draft.value.writer === change.entry.writer;
  try {
    const { entry, copyOf } = await storeEdit(change);
    if (unsaved.value.includes(attempt)) discard(attempt);
    if (isOpen()) updateDraft({ key: entry.key, name: entry.name });
    if (copyOf) {
      showNote(`“${copyOf}” was changed in another tab, so this one is saved as “${entry.name}”.`);
    }
    return { entry, copyOf };
  } catch (error) {
    if (!unsaved.value.includes(attempt)) return undefined;
    const failed = { ...change, failure: storageFailure(error) };
    unsaved.value = unsaved.value.with(unsaved.value.indexOf(attempt), failed);
    if ((isOpen() || change.entry.screens) && !attempt.failure) newFailure.value = failed;
    return undefined;
  }
}

export function discard(change: Unsaved): void {
  unsaved.value = unsaved.value.filter((other: Unsaved): boolean => other !== change);
  removeFromJournal(change);
}

/** Tries again whatever has failed, as when room has been made. */
export async function retryUnsaved(): Promise<void> {
  await Promise.all(unsaved.value.filter(({ failure }: Unsaved): unknown => failure).map(store));
}

/** The latest of a drawing, whether or not it could be stored. */
export async function latestOf(key: string, writer?: string): Promise<Saved | undefined> {
  saveNow();
  const stored = await readDrawing(key, writer).catch((): undefined => {});
  return unsaved.value.findLast(({ entry }: Unsaved): boolean => entry.key === key) ?? stored;
}

/** The page is closing. False if work, or a drawing that was just opened, would go with it. */
function rescue(): boolean {
  commitTyping();
  saveNow();
  const isSafe = (change: Unsaved): boolean => addToJournal(change) || downloaded.has(change.bytes);
  return unsaved.value.map(isSafe).every(Boolean) && !isVisitPending.value;
}
