// A closing page cannot wait for IndexedDB, so it leaves its last changes in localStorage.
import type { Change } from './library.ts';

/** The number is the version of what is stored under it. */
const PREFIX = 'hitseg.unsaved.1.';
/** As text, more would not fit the usual 5 MB. */
const MOST_BYTES = 3_500_000;
/** As many as a call takes as arguments. */
const CHUNK = 0x4000;

function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += CHUNK) {
    text += String.fromCharCode(...bytes.subarray(start, start + CHUNK));
  }
  return btoa(text);
}

function fromBase64(text: string): Uint8Array {
  return Uint8Array.from(atob(text), (character: string): number => character.charCodeAt(0));
}

/** False if it could not be written. */
export function addToJournal(change: Change): boolean {
  if (change.bytes.length > MOST_BYTES) return false;
  try {
    const text = JSON.stringify({ ...change, bytes: toBase64(change.bytes) });
    localStorage.setItem(PREFIX + change.entry.writer, text);
    return true;
  } catch {
    return false;
  }
}

export function removeFromJournal(change: Change): void {
  try {
    localStorage.removeItem(PREFIX + change.entry.writer);
  } catch {
    // With storage blocked it was never there.
  }
}

export function readJournal(): Change[] {
  try {
    return Object.keys(localStorage).flatMap(changeUnder);
  } catch {
    return [];
  }
}

function changeUnder(key: string): Change[] {
  if (!key.startsWith(PREFIX)) return [];
  try {
    const { entry, base, bytes } = JSON.parse(localStorage[key]);
    return key === PREFIX + entry.writer ? [{ entry, base, bytes: fromBase64(bytes) }] : [];
  } catch {
    // One damaged item must not hide the others.
    return [];
  }
}
