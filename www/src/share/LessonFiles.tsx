import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { setParams } from '../state/params.ts';
import { saveYaml } from '../storage/own-lessons.ts';
import type { LessonFile } from '../teaching/format/lesson.ts';
import { withholdsAnswers } from '../teaching/format/open.ts';
import type { DialogProps } from '../ui/DialogButton.tsx';
import { Tick } from '../ui/Tick.tsx';

/** The ways to give a lesson other than by its link. */
export function LessonFiles({
  lesson,
  onClose,
}: DialogProps & { lesson: LessonFile }): JSX.Element {
  const [withAnswers, setWithAnswers] = useState(false);
  const mayAnswer = !withholdsAnswers.value;
  const savePage = async (): Promise<unknown> =>
    (await import('../teaching/print/page.ts')).downloadPage(lesson);
  const saveSlides = async (): Promise<unknown> =>
    (await import('../teaching/print/slides.ts')).downloadSlides(lesson, withAnswers);
  const print = (): void => {
    onClose();
    setParams({ handout: 'this', solved: withAnswers ? 'yes' : 'no' });
  };
  return (
    <div class="stack lesson-files">
      <h3>Or save it</h3>
      <div class="row">
        <button type="button" onClick={(): unknown => saveYaml(lesson)}>
          Lesson file (YAML)
        </button>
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
