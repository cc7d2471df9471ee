// Lessons and hand-ins come in by the ways that drawings do. Their readers are downloaded only then.

import { otherKinds } from '../explorer/files/kinds.ts';
import { EMBEDDED_AS } from '../teaching/format/lesson.ts';
import { HAND_INS } from '../teaching/marking/desk.ts';

function isLesson(name: string | undefined, start: string): boolean {
  // A file that Notepad saved as "Unicode" has a zero after each of these letters.
  const text = start.replace(/\0/g, '');
  if (/\.ya?ml$/i.test(name ?? '') || text.includes(`<meta name="${EMBEDDED_AS}"`)) return true;
  return /^\W{0,3}screens:/m.test(text) || /^\W{0,3}\{[^[]*"screens"\s*:/.test(text);
}

export function acceptLessonFiles(): void {
  otherKinds.add({
    takes: isLesson,
    open: async (contents: Blob, name: string | undefined): Promise<void> =>
      (await import('./lesson-file.ts')).openLessonFile(contents, name ?? 'the pasted lesson'),
  });
  otherKinds.add(HAND_INS);
}
