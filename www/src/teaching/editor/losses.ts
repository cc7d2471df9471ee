// What an edit would do to the answers that students have given already.
import { isShared } from '../files/identities.ts';
import type { LessonFile, Screen } from '../format/lesson.ts';

/** A sentence on the answers that could no longer be marked, if there are any. */
export function lossIn(before: LessonFile, after: LessonFile): string | undefined {
  for (const [at, screen] of before.screens.entries()) {
    const heir = after.screens.find(({ uid }: Screen): boolean => uid === screen.uid);
    const removed = screen.choices?.find(
      ({ uid, say }) => say && !heir?.choices?.some((other) => other.uid === uid),
    );
    if (!screen.uid || (heir && !removed) || !isShared(before, screen)) continue;
    return heir
      ? `Students may have chosen this option on screen ${at + 1}. Without it, their answer cannot be marked, and earns nothing.`
      : `Students may have answered the question on screen ${at + 1}. After this change, their answers to it cannot be marked.`;
  }
  return undefined;
}
