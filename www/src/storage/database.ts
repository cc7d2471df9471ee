// What IndexedDB holds. Later releases must read all of it: add fields, and never change one.
import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';

/** A saved drawing's or lesson's line in the list. */
export interface Entry {
  key: string;
  name: string;
  /** Until the user gives a name, it follows the title. */
  renamed: boolean;
  title: string;
  /** When the instance last changed, in ms since 1970. It rises with every edit. */
  edited: number;
  /** The opening of the drawing that made that change. */
  writer: string;
  points: number;
  segments: number;
  /** Only a lesson has them. */
  screens?: number;
}

interface Schema extends DBSchema {
  drawings: { key: string; value: Entry; indexes: { writer: string } };
  /** By an entry's key: the versioned bytes of `Link::to_bytes`, or a lesson's packed text. */
  contents: { key: string; value: Uint8Array };
  /** Large drawings that were only looked at, for Reload and Back. */
  visits: {
    key: string;
    value: { key: string; seen: number; bytes: Uint8Array };
    indexes: { seen: number };
  };
}

const NAME = 'hitseg';
const VERSION = 1;
const STORES = ['drawings', 'contents', 'visits'] as const;
/** In ms. Some browsers never answer, and the page must start all the same. */
const PATIENCE = 8_000;

export type Transaction = IDBPTransaction<Schema, typeof STORES, 'readwrite'>;

let connection: Promise<IDBPDatabase<Schema>> | undefined;

function disconnect(): void {
  connection?.then((database: IDBPDatabase<Schema>): void => database.close(), Boolean);
  connection = undefined;
}

function createStores(database: IDBPDatabase<Schema>): void {
  database.createObjectStore('drawings', { keyPath: 'key' }).createIndex('writer', 'writer');
  database.createObjectStore('contents');
  database.createObjectStore('visits', { keyPath: 'key' }).createIndex('seen', 'seen');
}

function connect(): Promise<IDBPDatabase<Schema>> {
  const events = { upgrade: createStores, blocking: disconnect, terminated: disconnect };
  return new Promise((resolve: (database: IDBPDatabase<Schema>) => void, reject: Reject): void => {
    window.setTimeout((): void => reject(new DOMException('', 'TimeoutError')), PATIENCE);
    openDB<Schema>(NAME, VERSION, events).then(resolve, reject);
  });
}

type Reject = (error: unknown) => void;

/** All of `work` happens or none of it, after all earlier work of any tab. */
export async function transact<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
  let transaction: Transaction;
  try {
    connection ??= connect();
    transaction = (await connection).transaction(STORES, 'readwrite');
  } catch (error) {
    disconnect();
    throw error;
  }
  const working = work(transaction).catch((error: unknown): never => {
    try {
      transaction.abort();
    } catch {
      // The failure has aborted it already.
    }
    throw error;
  });
  const [result] = await Promise.all([working, transaction.done]);
  return result;
}

/** Why `transact` failed, as a sentence. */
export function storageFailure(error: unknown): string {
  switch (error instanceof Error && error.name) {
    case 'QuotaExceededError':
      return "This browser's storage is full.";
    case 'VersionError':
      return "This browser's drawings were stored by a newer hitseg; use that one.";
    case 'TimeoutError':
      return "This browser's storage does not answer.";
    default:
      return "This browser's storage is blocked, as it can be in a private window or a frame.";
  }
}

/** `crypto.randomUUID` is missing on plain http. */
export function freshKey(): string {
  const [high, low] = crypto.getRandomValues(new Uint32Array(2));
  return high.toString(36).padStart(7, '0') + low.toString(36).padStart(7, '0');
}
