// A user's lesson has a name in the address: its packed text, or `local.KEY` if that is too long.

import { isLinkable, LOCAL } from '../address/links.ts';
import type { LessonFile } from '../teaching/format/lesson.ts';
import { LONGEST_LINK, tooMany } from '../teaching/format/limits.ts';
import { packLesson, unpackLesson } from '../teaching/format/packed-lesson.ts';
import { freshKey } from './database.ts';
import { readVisit, type Saved, storeVisit } from './library.ts';
import { latestOf } from './saving.ts';

const NOT_HERE =
  'This address names a lesson that is too large for a link, and was kept in the browser that ' +
  'made it. It is not in this one: ask for its file.';

/** The one that was named last, which spares unpacking it. */
let held: { name: string; lesson: LessonFile } | undefined;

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

export async function lessonNamed(name: string): Promise<LessonFile> {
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
