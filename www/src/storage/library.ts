// The saved drawings. Each function is one transaction, so tabs cannot come between its steps.
import { type Entry, freshKey, type Transaction, transact } from './database.ts';

export interface Saved {
  entry: Entry;
  bytes: Uint8Array;
}

/** A drawing as one tab wants it stored. */
export interface Change extends Saved {
  /** The `edited` of the stored drawing that it started from; 0 for a new one. */
  base: number;
}

export interface Written {
  entry: Entry;
  /** The name of the drawing that another tab had changed first, and that was left alone. */
  copyOf?: string;
}

export const LONGEST_NAME = 120;
const MOST_VISITS = 8;

async function unusedName(transaction: Transaction, wanted: string, key?: string): Promise<string> {
  const entries = await transaction.objectStore('drawings').getAll();
  const isTaken = (name: string): boolean =>
    entries.some((other: Entry): boolean => other.key !== key && other.name === name);
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${wanted} ${number}`;
  return name;
}

async function put(transaction: Transaction, { entry, bytes }: Saved): Promise<Entry> {
  await transaction.objectStore('contents').put(bytes, entry.key);
  await transaction.objectStore('drawings').put(entry);
  return entry;
}

async function putCopy(transaction: Transaction, saved: Saved, of: Entry): Promise<Entry> {
  const name = await unusedName(transaction, `${of.name} (copy)`);
  const entry = { ...saved.entry, key: freshKey(), name, renamed: true };
  return put(transaction, { entry, bytes: saved.bytes });
}

/** The drawing that `writer` changed last, which may be a copy, or else the one under `key`. */
async function find(
  transaction: Transaction,
  key: string,
  writer = '',
): Promise<Entry | undefined> {
  const drawings = transaction.objectStore('drawings');
  return (await drawings.index('writer').get(writer)) ?? drawings.get(key);
}

/** Stores an edit, as a copy if another tab got there first. Storing it twice does no harm. */
export function storeEdit({ entry, bytes, base }: Change): Promise<Written> {
  return transact(async (transaction: Transaction): Promise<Written> => {
    const stored = await find(transaction, entry.key, entry.writer);
    if (!stored) {
      const name = await unusedName(transaction, entry.name);
      return { entry: await put(transaction, { entry: { ...entry, name }, bytes }) };
    }
    if (stored.writer !== entry.writer && stored.edited !== base) {
      return { entry: await putCopy(transaction, { entry, bytes }, stored), copyOf: stored.name };
    }
    if (stored.edited > entry.edited) return { entry: stored };
    const { key, renamed } = stored;
    const keepsName = renamed || stored.title === entry.title;
    const name = keepsName ? stored.name : await unusedName(transaction, entry.name, key);
    return { entry: await put(transaction, { entry: { ...entry, key, name, renamed }, bytes }) };
  });
}

/** Stores another method, shift or step, unless the stored instance is no longer this one. */
export function storeView(key: string, edited: number, bytes: Uint8Array): Promise<void> {
  return transact(async (transaction: Transaction): Promise<void> => {
    const stored = await find(transaction, key);
    if (stored?.edited === edited) await transaction.objectStore('contents').put(bytes, key);
  });
}

export function readDrawing(key: string, writer?: string): Promise<Saved | undefined> {
  return transact(async (transaction: Transaction): Promise<Saved | undefined> => {
    const entry = await find(transaction, key, writer);
    const bytes = entry && (await transaction.objectStore('contents').get(entry.key));
    return entry && bytes && { entry, bytes };
  });
}

export function listDrawings(): Promise<Entry[]> {
  return transact(
    (transaction: Transaction): Promise<Entry[]> => transaction.objectStore('drawings').getAll(),
  );
}

export function renameDrawing(key: string, name: string): Promise<void> {
  return transact(async (transaction: Transaction): Promise<void> => {
    const entry = await find(transaction, key);
    if (entry) await transaction.objectStore('drawings').put({ ...entry, name, renamed: true });
  });
}

export function duplicateDrawing({ entry, bytes }: Saved): Promise<Entry> {
  const copy = { entry: { ...entry, writer: freshKey(), edited: Date.now() }, bytes };
  return transact((transaction: Transaction): Promise<Entry> => putCopy(transaction, copy, entry));
}

export function deleteDrawing(key: string): Promise<void> {
  return transact(async (transaction: Transaction): Promise<void> => {
    for (const store of transaction.objectStoreNames) {
      await transaction.objectStore(store).delete(key);
    }
  });
}

/** Undoes a deletion. A tab that has the drawing open may have saved it again since. */
export function restoreDrawing(saved: Saved): Promise<Entry> {
  return transact(async (transaction: Transaction): Promise<Entry> => {
    const stored = await find(transaction, saved.entry.key);
    if (!stored) return put(transaction, saved);
    const copy = { ...saved, entry: { ...saved.entry, writer: freshKey() } };
    return putCopy(transaction, copy, saved.entry);
  });
}

export function storeVisit(key: string, bytes: Uint8Array): Promise<void> {
  return transact(async (transaction: Transaction): Promise<void> => {
    const visits = transaction.objectStore('visits');
    await visits.put({ key, seen: Date.now(), bytes });
    const oldestFirst = await visits.index('seen').getAllKeys();
    for (const old of oldestFirst.slice(0, -MOST_VISITS)) await visits.delete(old);
  });
}

export function readVisit(key: string): Promise<Uint8Array | undefined> {
  return transact(
    async (transaction: Transaction): Promise<Uint8Array | undefined> =>
      (await transaction.objectStore('visits').get(key))?.bytes,
  );
}
