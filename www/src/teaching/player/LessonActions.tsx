// What can be done with a lesson besides reading it.
import { PencilRuler, Printer } from 'lucide';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { explore, go, openHandout } from '../../navigation/go.ts';
import type { OpenLesson } from '../../state/activity.ts';
import { may, offers, recordSeen } from '../../state/permissions.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import type { DialogProps } from '../../ui/DialogButton.tsx';
import { IconButton } from '../../ui/Icon.tsx';

interface Props {
  lesson: OpenLesson;
  at: number;
}

/** A file does not say who opened it. */
function AuthorQuestion({ onYes, onClose }: DialogProps & { onYes: () => void }): JSX.Element {
  return (
    <Dialog title="Is this your lesson?" onClose={onClose}>
      <div class="stack">
        <p>
          This lesson withholds its solutions from students, and the editor shows them. If you go
          on, anything that you hand in from this browser will say that you saw them.
        </p>
        <div class="row">
          <button type="button" class="primary" autofocus onClick={onClose}>
            I am a student
          </button>
          <button type="button" onClick={onYes}>
            I teach it
          </button>
        </div>
      </div>
    </Dialog>
  );
}

export function EditLesson({ lesson, at }: Props): JSX.Element | null {
  const [isAsking, setAsking] = useState(false);
  if (!may.copyLesson.value) return null;
  const edit = (): void => {
    recordSeen('lesson');
    go({ activity: { kind: 'authoring', lesson, at } });
  };
  const isOpen = may.seeAnswers.value || offers.value.solutions;
  return (
    <>
      <button type="button" class="chip" onClick={() => (isOpen ? edit() : setAsking(true))}>
        {lesson.savedAs ? 'Edit' : 'Copy and edit'}
      </button>
      {isAsking && <AuthorQuestion onYes={edit} onClose={() => setAsking(false)} />}
    </>
  );
}

/** Either way out leads straight to the answers. */
export function LessonActions(props: Props): JSX.Element {
  return (
    <>
      <EditLesson {...props} />
      {offers.value.solutions && (
        <IconButton icon={PencilRuler} label="Edit this drawing" onClick={explore} />
      )}
      <IconButton icon={Printer} label="Print" onClick={() => openHandout('this')} />
    </>
  );
}
