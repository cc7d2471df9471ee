import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { openHandout } from '../navigation/go.ts';
import { shownLesson } from '../state/activity.ts';
import { may, recordSeen } from '../state/permissions.ts';
import { saveYaml } from '../teaching/files/saved-lessons.ts';
import type { LessonFile } from '../teaching/format/lesson.ts';
import type { DialogProps } from '../ui/DialogButton.tsx';
import { Tick } from '../ui/Tick.tsx';

/** The ways to give a lesson other than by its link. */
export function LessonFiles({
  lesson,
  onClose,
}: DialogProps & { lesson: LessonFile }): JSX.Element {
  const [withAnswers, setWithAnswers] = useState(false);
  const mayAnswer = may.seeAnswers.value;
  const savePage = async (): Promise<unknown> =>
    (await import('../teaching/print/page.ts')).downloadPage(lesson);
  const saveSlides = async (): Promise<void> => {
    if (withAnswers) recordSeen('lesson');
    const { downloadSlides } = await import('../teaching/print/slides.ts');
    await downloadSlides(shownLesson.peek() ?? lesson, withAnswers);
  };
  const print = (): void => {
    onClose();
    openHandout('this', withAnswers);
  };
  return (
    <div class="stack lesson-files">
      <h3>Or save it</h3>
      <div class="row">
        {mayAnswer && (
          <button type="button" onClick={(): unknown => saveYaml(lesson)}>
            Lesson file (YAML)
          </button>
        )}
        <button type="button" onClick={savePage}>
          Offline page (HTML)
        </button>
      </div>
      <div class="row">
        <button type="button" onClick={saveSlides}>
          Beamer slides
        </button>
        <button type="button" onClick={print}>
          Printed handout
        </button>
        {mayAnswer && (
          <Tick isOn={withAnswers} onChange={setWithAnswers}>
            with the answers
          </Tick>
        )}
      </div>
    </div>
  );
}
