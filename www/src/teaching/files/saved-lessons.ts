// The saved lessons, which share the drawings' list and its promises.

import { LOCAL } from '../../address/links.ts';
import { type Unsaved, unsaved } from '../../saving/saving.ts';
import { may, recordSeen } from '../../state/permissions.ts';
import type { Entry } from '../../storage/database.ts';
import { listDrawings } from '../../storage/library.ts';
import type { LessonFile } from '../format/lesson.ts';

/** Newest first, with those that could not be stored. */
export async function listLessons(): Promise<Entry[]> {
  const stored = await listDrawings().catch((): Entry[] => []);
  const all = [...stored, ...unsaved.value.map(({ entry }: Unsaved): Entry => entry)];
  const byKey = new Map(all.map((entry: Entry): [string, Entry] => [entry.key, entry]));
  const lessons = [...byKey.values()].filter(({ screens }: Entry): unknown => screens);
  return lessons.sort((a: Entry, b: Entry): number => b.edited - a.edited);
}

export function playingLink(key: string): string {
  return `#lesson=${LOCAL}${key}&own=${key}`;
}

export function editingLink(key: string): string {
  return `${playingLink(key)}&edit=1`;
}

/** Saves the open lesson. Its file holds the answer key. The writer is downloaded only now. */
export async function saveYaml(lesson: LessonFile): Promise<void> {
  if (!may.seeAnswers.peek()) return;
  recordSeen('lesson');
  await (await import('./download.ts')).downloadLesson(lesson);
}
