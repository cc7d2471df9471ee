// Which drawing each edited one came from, so that the offer to change the other screens lasts.
import { signal } from '@preact/signals';
import { readSetting, writeSetting } from '../../storage/settings.ts';
import { bytesOf } from '../format/drawings.ts';
import type { Drawing, WholeScreen } from '../format/lesson.ts';
import { checksum } from '../format/packed-text.ts';
import { session, sessionKey } from './session.ts';

const STORED_AS = 'hitseg.former-drawings';
const MOST_REMEMBERED = 300;

/** A drawing's name, and those of the drawings that it was made from. The latest comes last. */
type Lineage = [string, string[]];

const checksums = new WeakMap<Drawing, number>();
const lineages = signal(new Map(storedLineages()));

function storedLineages(): Lineage[] {
  try {
    const stored: Lineage[] = JSON.parse(readSetting(STORED_AS) ?? '[]');
    return stored.filter(([, formers]) => Array.isArray(formers));
  } catch {
    return [];
  }
}

function nameOf(drawing: Drawing): string {
  if (!checksums.has(drawing)) checksums.set(drawing, checksum(bytesOf(drawing)));
  return `${sessionKey()} ${checksums.get(drawing)}`;
}

function setFormers(drawing: Drawing, formers: string[]): void {
  const name = nameOf(drawing);
  const others = [...lineages.peek()].filter(([other]) => other !== name);
  const all: Lineage[] = [...others.slice(-MOST_REMEMBERED), [name, formers]];
  lineages.value = new Map(all);
  writeSetting(STORED_AS, JSON.stringify(all));
}

/** Call once the open screen has `after` in place of `before`. */
export function noteEdit(before: Drawing, after: Drawing): void {
  const inUse = session.peek()?.draft.screens.map(({ drawing }) => nameOf(drawing)) ?? [];
  const formers = [nameOf(before), ...(lineages.peek().get(nameOf(before)) ?? [])];
  const isOfUse = (name: string): boolean => name !== nameOf(after) && inUse.includes(name);
  setFormers(after, formers.filter(isOfUse));
}

/** The places of the screens that still have a drawing which this screen's was made from. */
export function leftBehind({ drawing }: WholeScreen): number[] {
  const formers = lineages.value.get(nameOf(drawing)) ?? [];
  const screens = formers.length > 0 ? (session.value?.draft.screens ?? []) : [];
  return [...screens.keys()].filter((at) => formers.includes(nameOf(screens[at].drawing)));
}

/** The author means this screen's drawing to differ. */
export function keepApart({ drawing }: WholeScreen): void {
  setFormers(drawing, []);
}
