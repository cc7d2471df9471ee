// In a lesson with variants: asks for the student's ID, shows it, and lets it be changed.

import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { emptyDrawing } from '../../../wasm/hitseg.js';
import { go } from '../../navigation/go.ts';
import { display, onCanvas, type TakingLesson } from '../../state/activity.ts';
import { causeOf } from '../../state/messages.ts';
import { studentsOf } from '../../state/own-work.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Title } from '../../ui/Title.tsx';
import { lessonOutline } from '../files/outline.ts';
import { isEmpty } from '../format/answers.ts';
import { normalId } from '../format/student.ts';
import { takingAs } from './entering.ts';
import { EditLesson } from './LessonActions.tsx';
import './student-id.css';

const LONGEST_ID = 100;

interface Props {
  activity: TakingLesson;
}

function IdForm({ activity, onDone }: Props & { onDone?: () => void }): JSX.Element {
  const { lesson, notebook } = activity;
  const [typed, setTyped] = useState(notebook.student ?? '');
  const [failure, setFailure] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect((): void => field.current?.focus({ preventScroll: true }), []);
  const others = useMemo(
    (): string[] =>
      studentsOf(lessonOutline(lesson.name, lesson.file)).filter((id) => id !== notebook.student),
    [activity],
  );
  const start = async (student: string): Promise<void> => {
    if (isBusy) return;
    setFailure(undefined);
    setBusy(true);
    try {
      if (!student) throw new Error('Type your student ID first');
      if (student.length > LONGEST_ID)
        throw new Error(`An ID has at most ${LONGEST_ID} characters`);
      const next = student === notebook.student ? activity : await takingAs(activity, student);
      if (onCanvas.peek() === activity) go({ activity: next });
      onDone?.();
    } catch (error) {
      setFailure(causeOf(error));
    }
    setBusy(false);
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    start(normalId(typed));
  };
  const other = (id: string): JSX.Element => (
    <button key={id} type="button" class="chip" translate={false} onClick={() => start(id)}>
      {id}
    </button>
  );
  return (
    <form class="stack student-form" onSubmit={submit}>
      <div class="row">
        <label class="stack labelled">
          Your student ID
          <input
            ref={field}
            type="text"
            autocomplete="off"
            autocapitalize="none"
            spellcheck={false}
            maxLength={LONGEST_ID}
            value={typed}
            onInput={({ currentTarget }) => setTyped(currentTarget.value)}
          />
        </label>
        <button type="submit" class="primary" aria-disabled={isBusy}>
          {notebook.student ? 'Change' : 'Start'}
        </button>
      </div>
      <div role="status">{isBusy && <small>Making your variant…</small>}</div>
      {failure && (
        <p class="notice bad" role="alert" data-testid="problem">
          {failure}
        </p>
      )}
      {others.length > 0 && (
        <div class="row">
          <small>Or go on with answers that are saved here:</small>
          {others.map(other)}
        </div>
      )}
    </form>
  );
}

/** It stands in for the lesson until the ID is known. */
export function AskForId({ activity }: Props): JSX.Element {
  const { lesson, notebook } = activity;
  // What was on the canvas before is not this student's drawing.
  useLayoutEffect((): void => {
    go({ drawing: { bytes: emptyDrawing(), origin: { kind: 'lesson' } } });
  }, []);
  return (
    <div class="panel-body stack student-gate">
      <h2>
        <Title text={lesson.file.title} />
      </h2>
      <p>
        Each student gets their own numbers in this lesson. Type your ID exactly as your course
        lists it.
      </p>
      {notebook.failure && (
        <p class="notice bad" role="alert" data-testid="problem">
          {notebook.failure}
        </p>
      )}
      <IdForm activity={activity} />
      {(lesson.savedAs || lesson.isFromFile) && display.value === 'explore' && (
        <div class="row">
          <EditLesson lesson={lesson} at={activity.at} />
        </div>
      )}
    </div>
  );
}

export function ShownId({ activity }: Props): JSX.Element {
  const { student, work } = activity.notebook;
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <button
        type="button"
        class="chip student-id"
        title="Change the ID"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        ID <span translate={false}>{student}</span>
      </button>
      {isOpen && (
        <Dialog title="Change the ID" onClose={close}>
          <div class="stack">
            <p>
              Another ID has other numbers, so its questions are answered afresh.{' '}
              {!isEmpty(work.value) &&
                activity.notebook.isStored &&
                `The answers for ${student} stay saved in this browser.`}
            </p>
            <IdForm activity={activity} onDone={close} />
          </div>
        </Dialog>
      )}
    </>
  );
}
