// What can be done with a lesson besides reading it.
import { PencilRuler, Printer } from 'lucide';
import type { JSX } from 'preact';
import { explore, go, openHandout } from '../../navigation/go.ts';
import type { OpenLesson } from '../../state/activity.ts';
import { may, offers } from '../../state/permissions.ts';
import { IconButton } from '../../ui/Icon.tsx';

/** Either way out would lead straight to the answers, so homework offers neither. */
export function LessonActions({ lesson, at }: { lesson: OpenLesson; at: number }): JSX.Element {
  const edit = (): unknown => go({ activity: { kind: 'authoring', lesson, at } });
  return (
    <>
      {may.seeAnswers.value && (
        <button type="button" class="chip" onClick={edit}>
          {lesson.savedAs ? 'Edit' : 'Copy and edit'}
        </button>
      )}
      {offers.value.solutions && (
        <IconButton icon={PencilRuler} label="Edit this drawing" onClick={explore} />
      )}
      <IconButton icon={Printer} label="Print" onClick={() => openHandout('this')} />
    </>
  );
}
