// A student's work. It is in localStorage, which has it at once, and each answer is an item of its
// own, so two tabs never write over each other. docs/lesson-format.md describes the items.
import * as v from 'valibot';
import { ANSWER, type Answer } from '../teaching/format/answers.ts';
import type { Outline } from '../teaching/format/matching.ts';

/** The number is the version of what is stored under it. */
const PREFIX = 'hitseg.work.1.';
/** Earlier releases kept a lesson's answers here, packed as in a link. */
const PACKED_PREFIX = 'hitseg.answers.1.';
/** Every other slot is a screen's id, which has no such sign. */
export const NAME = '@name';
export const SCREEN = '@screen';
export const CLEARED = '@cleared';

export interface Entry {
  /** In ms since 1970. Of two entries for one slot, the later counts. */
  time: number;
  answer?: Answer;
  text?: string;
}

const ENTRY = v.object({
  time: v.pipe(v.number(), v.finite()),
  answer: v.optional(ANSWER),
  text: v.optional(v.string()),
});

/** What the browser refused. It lasts as long as the tab. */
const unstored = new Map<string, string>();
let hasAskedToPersist = false;

/** The rest of each key that starts so, and its item. What the browser refused comes last. */
function itemsUnder(start: string): [string, string][] {
  const items: [string, string][] = [];
  try {
    for (let at = 0; at < localStorage.length; at++) {
      const key = localStorage.key(at);
      if (key?.startsWith(start)) items.push([key, localStorage.getItem(key) ?? '']);
    }
  } catch {
    // Storage is blocked.
  }
  return [...items, ...[...unstored].filter(([key]) => key.startsWith(start))].map(
    ([key, text]) => [key.slice(start.length), text],
  );
}

function put(key: string, value: object): void {
  const text = JSON.stringify(value);
  try {
    localStorage.setItem(key, text);
    unstored.delete(key);
  } catch {
    unstored.set(key, text);
  }
}

function remove(key: string): void {
  unstored.delete(key);
  try {
    localStorage.removeItem(key);
  } catch {
    // With storage blocked it was never there.
  }
}

/** One damaged item must not hide the others. */
function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Whether this version's work, and a little more, would outlast the tab. */
export function canStore(version: string): boolean {
  const probe = 'hitseg.probe';
  try {
    // Reading it first spares other tabs an event for every look.
    if (localStorage.getItem(probe) === null) localStorage.setItem(probe, '');
  } catch {
    return false;
  }
  return ![...unstored.keys()].some((key) => key.startsWith(PREFIX + version));
}

/** By slot, without those from before the work was last cleared. */
export function readEntries(version: string): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const [slot, text] of itemsUnder(`${PREFIX}${version}/`)) {
    const { success, output } = v.safeParse(ENTRY, parsed(text));
    if (success && output.time >= (entries.get(slot)?.time ?? 0)) entries.set(slot, output);
  }
  const cleared = entries.get(CLEARED)?.time ?? 0;
  return new Map([...entries].filter(([, { time }]) => time >= cleared));
}

export function readPacked(version: string): string | undefined {
  return itemsUnder(PACKED_PREFIX + version).find(([rest]) => rest === '')?.[1];
}

export function writeEntry(version: string, slot: string, entry: Entry): void {
  put(`${PREFIX}${version}/${slot}`, entry);
  if (!entry.answer || hasAskedToPersist) return;
  hasAskedToPersist = true;
  // Without it, a browser that is short of room may drop the site's data.
  navigator.storage?.persist?.().catch(Boolean);
}

/** The time stays, so that an address from before it does not bring the answers back. */
export function clearEntries(version: string, time: number): void {
  const start = `${PREFIX}${version}/`;
  for (const [slot] of itemsUnder(start)) remove(start + slot);
  remove(PACKED_PREFIX + version);
  put(start + CLEARED, { time });
}

/** Of every version of every lesson that was answered here. */
export function readOutlines(): Outline[] {
  const isOutline = (item: unknown): item is Outline =>
    Array.isArray((item as Outline | undefined)?.questions);
  const items = itemsUnder(PREFIX).filter(([rest]) => !rest.includes('/'));
  return items.map(([, text]) => parsed(text)).filter(isOutline);
}

export function writeOutline(outline: Outline): void {
  if (outline.questions.length > 0) put(PREFIX + outline.version, outline);
}
