// What a challenge gains when it is somebody's exercise.
import type { JSX } from 'preact';
import { Notes } from '../../explorer/editor/Notes.tsx';
import { DialogButton } from '../../ui/DialogButton.tsx';
import { work } from '../format/work.ts';
import { isExercise } from './exercise.ts';
import { HandInDialog } from './HandIn.tsx';

/** The author's title and task: the drawing's title and notes. */
export function ExerciseTask(): JSX.Element {
  return (
    <>
      {isExercise.value && <Notes isFixed />}
      {work.value.failure && (
        <p class="notice bad" role="alert" data-testid="problem">
          {work.value.failure}
        </p>
      )}
    </>
  );
}

export function HandIn(): JSX.Element {
  return (
    <DialogButton opens={HandInDialog} look="plain">
      Hand in
    </DialogButton>
  );
}
