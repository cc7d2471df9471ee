// How far a student is in a lesson.
import { workOf, workRevision } from '../../state/own-work.ts';
import { readSetting } from '../../storage/settings.ts';
import { readEntries, SCREEN } from '../../storage/work.ts';
import { answerTo, isAnswered } from '../format/answers.ts';
import { builtInVersion, type Listed } from '../format/catalogue.ts';

/** Earlier releases stored only the furthest screen of each built-in lesson. The newest is first. */
const REACHED = ['hitseg.lessons.2', 'hitseg.lessons.1'];

/** The id of the screen that an earlier release noted, unless the lesson has been opened since. */
export function screenReached(lesson: string): string | undefined {
  if (readEntries(builtInVersion(lesson)).size > 0) return undefined;
  for (const key of REACHED) {
    try {
      const reached = JSON.parse(readSetting(key) ?? '{}')[lesson]?.reached;
      if (reached !== undefined) return String(reached);
    } catch {
      // A damaged note is no note.
    }
  }
  return undefined;
}

/** For the menu. Nothing, if the lesson was not begun. */
export function progressInWords({ id, screens, questions }: Listed): string | undefined {
  workRevision.value;
  const entries = readEntries(builtInVersion(id));
  const work = workOf(entries);
  const answered = questions.filter((screen) => isAnswered(answerTo(work, screen))).length;
  if (answered === questions.length) return 'done';
  if (answered > 0) return `${answered} of ${questions.length} answered`;
  const at = screens.indexOf(entries.get(SCREEN)?.text ?? screenReached(id) ?? '');
  return at > 0 ? `screen ${at + 1} of ${screens.length}` : undefined;
}
