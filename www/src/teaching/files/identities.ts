// The identities of questions and options, and the record of the versions that were shared.
import { strToU8 } from 'fflate';
import { freshKey } from '../../storage/database.ts';
import { wasShared } from '../../storage/marking.ts';
import { bytesOf } from '../format/drawings.ts';
import {
  type LessonFile,
  type Screen,
  type SharedVersion,
  screenIds,
  type WholeScreen,
  wholeScreens,
} from '../format/lesson.ts';
import { MOST_SHARED } from '../format/limits.ts';
import { checksum } from '../format/packed-text.ts';
import { hasQuestion } from '../questions/kinds.ts';

/** They change nothing that a student answers. */
const BOOKKEEPING = ['uid', 'shared', 'points'];
const UID_LENGTH = 5;

/** Of its bytes, since its text depends on how it was compressed. */
function digestOfLink(drawing: { link: string }): unknown {
  try {
    return checksum(bytesOf(drawing));
  } catch {
    // The player says what is wrong with it, on its own screen.
    return drawing.link;
  }
}

/** A checksum of plain data, whatever the order of its keys. Lessons store it, so it never changes. */
export function digestOf(data: unknown, ignored: unknown[] = []): string {
  const canonical = (key: string, value: unknown): unknown => {
    // A drawing's `points` are a list, and a mark's are text.
    if (ignored.includes(key) && (key !== 'points' || typeof value === 'number')) return undefined;
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    if (key === 'drawing' && 'link' in value) return digestOfLink(value as { link: string });
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  };
  return checksum(strToU8(JSON.stringify([data], canonical))).toString(36);
}

export function versionOf(lesson: LessonFile): string {
  return digestOf({ ...lesson, screens: wholeScreens(lesson) }, BOOKKEEPING);
}

/**
 * The identity that the editor gives to a question that comes without one. It follows from what
 * the question holds, so links that were shared before it had one are still known after an edit.
 */
export function impliedUid(screen: Screen, id: string): string {
  return digestOf({ ...screen, id }, BOOKKEEPING).slice(-UID_LENGTH);
}

export function impliedOptionUid(words: string): string {
  return digestOf(words).slice(-UID_LENGTH);
}

/** Without those that occur twice, as after a copy by hand: nothing tells which is the original. */
export function unrepeated(items: { uid?: string }[]): (string | undefined)[] {
  const uids = items.map(({ uid }) => uid);
  return uids.map((uid) => (uids.indexOf(uid) === uids.lastIndexOf(uid) ? uid : undefined));
}

/** Of two that have one identity, the later is a duplicate. What needs no change stays the same object. */
function distinct<Item extends { uid?: string }>(
  items: Item[],
  needsOne: (item: Item) => boolean = Boolean,
): Item[] {
  const taken = new Set<string | undefined>([undefined]);
  const changed = items.map((item: Item): Item => {
    if (!needsOne(item)) return item;
    let { uid } = item;
    while (taken.has(uid)) uid = freshKey().slice(-UID_LENGTH);
    taken.add(uid);
    return uid === item.uid ? item : { ...item, uid };
  });
  return changed.every((item, at) => item === items[at]) ? items : changed;
}

/** Gives new identities to the questions and options that an edit has added. */
export function identified(screens: WholeScreen[]): WholeScreen[] {
  return distinct(screens, hasQuestion).map((screen: WholeScreen): WholeScreen => {
    const choices = screen.choices && distinct(screen.choices);
    return choices === screen.choices ? screen : { ...screen, choices };
  });
}

/** The screens of a lesson as it comes into the editor. */
export function firstIdentified(lesson: LessonFile): WholeScreen[] {
  const [ids, uids] = [screenIds(lesson.screens), unrepeated(lesson.screens)];
  const implied = (screen: WholeScreen, at: number): WholeScreen => {
    if (!hasQuestion(screen)) return screen;
    const own = unrepeated(screen.choices ?? []);
    const choices = screen.choices?.map((option, place) => ({
      ...option,
      uid: own[place] ?? impliedOptionUid(option.say),
    }));
    return { ...screen, ...(choices && { choices }), uid: uids[at] ?? impliedUid(screen, ids[at]) };
  };
  return identified(wholeScreens(lesson).map(implied));
}

/** With the lesson as it now is, if this browser has shared that. */
export function sharedVersions(lesson: LessonFile): SharedVersion[] {
  const [version, earlier] = [versionOf(lesson), lesson.shared ?? []];
  if (!wasShared(version) || earlier.some((other) => other.version === version)) return earlier;
  const questions = lesson.screens.flatMap(({ uid }) => uid ?? []);
  return [...earlier, { version, questions }].slice(-MOST_SHARED);
}

/** Whether students may have answered this screen's question. */
export function isShared(lesson: LessonFile, { uid = '' }: Screen): boolean {
  return sharedVersions(lesson).some(({ questions }) => questions.includes(uid));
}
