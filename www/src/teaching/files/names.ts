// A lesson's name in the address: a built-in one's id, its packed text, or `local.KEY` if that is too long.
import { isLinkable, LOCAL } from '../../address/links.ts';
import { latestOf } from '../../saving/saving.ts';
import { freshKey } from '../../storage/database.ts';
import { readVisit, type Saved, storeVisit } from '../../storage/library.ts';
import { BUILT_IN, placeOfLesson } from '../format/catalogue.ts';
import type { LessonFile } from '../format/lesson.ts';
import { LONGEST_LINK, tooMany } from '../format/limits.ts';
import { packLesson, unpackLesson } from './packed-lesson.ts';
import { checkedLesson } from './schema.ts';

const NOT_HERE =
  'This address names a lesson that is too large for a link, and was kept in the browser that ' +
  'made it. It is not in this one: ask for its file.';

/** The one that was named last, which spares unpacking it. */
let held: { name: string; lesson: LessonFile } | undefined;
/** The name of the one whose file was opened last. */
let fromFile: string | undefined;

export function lessonIn({ bytes }: Pick<Saved, 'bytes'>): LessonFile {
  return unpackLesson(new TextDecoder().decode(bytes));
}

/** `key` is the saved lesson's, if it is one. */
export function nameLesson(lesson: LessonFile, packed?: string, key?: string): string {
  const text = packed ?? packLesson(lesson);
  held = { name: text.length > LONGEST_LINK ? LOCAL + (key ?? freshKey()) : text, lesson };
  if (!key && !isLinkable(held.name)) {
    // Its file still exists, so a failure is not worth a message.
    storeVisit(held.name.slice(LOCAL.length), new TextEncoder().encode(text)).catch(Boolean);
  }
  return held.name;
}

export function nameOfPacked(packed: string): string {
  return nameLesson(unpackLesson(packed), packed);
}

/** Whoever has a lesson's file may copy it into the editor. */
export function nameOfFile(lesson: LessonFile, packed: string): string {
  fromFile = nameLesson(lesson, packed);
  return fromFile;
}

export function isFromFile(name: string): boolean {
  return name === fromFile;
}

export async function loadLesson(name: string): Promise<LessonFile> {
  const builtIn = BUILT_IN[placeOfLesson(name)];
  if (builtIn) return checkedLesson(await builtIn.load());
  if (held?.name === name) return held.lesson;
  if (isLinkable(name)) {
    if (!/^v\d+\./.test(name)) {
      throw new Error(`There is no lesson “${name.slice(0, 40)}”. Choose one under Lessons`);
    }
    if (name.length > LONGEST_LINK) {
      throw new Error(`the lesson's link: ${tooMany(LONGEST_LINK, 'characters')}`);
    }
    held = { name, lesson: unpackLesson(name) };
    return held.lesson;
  }
  const key = name.slice(LOCAL.length);
  const bytes = (await latestOf(key))?.bytes ?? (await readVisit(key).catch((): undefined => {}));
  if (!bytes) throw new Error(NOT_HERE);
  return lessonIn({ bytes });
}
