// Remembers which versions of a lesson were shared, so that marking knows them from altered ones.
import { notebook, openLesson } from '../state/activity.ts';
import { decide, sharingOf } from '../storage/marking.ts';
import { versionOf } from '../teaching/files/identities.ts';
import { placeOfLesson } from '../teaching/format/catalogue.ts';

/** The link counts as it is when the dialog closes, after the offers have been chosen. */
export function recordOnClosing(): () => void {
  const record = (): void => {
    const lesson = openLesson.peek();
    if (!lesson || placeOfLesson(lesson.name) >= 0) return;
    // A link with answers in it is a student's copy.
    if (!lesson.savedAs && !lesson.isFromFile && notebook.peek()?.packed.peek()) return;
    decide(sharingOf(versionOf(lesson.file)), 'yes');
  };
  const opened = openLesson.peek();
  const close = (): void => {
    const now = openLesson.peek();
    // The dialog can also open another link.
    if (now === opened || (now?.savedAs && now.savedAs === opened?.savedAs)) record();
  };
  window.addEventListener('pagehide', close);
  return (): void => {
    window.removeEventListener('pagehide', close);
    close();
  };
}
