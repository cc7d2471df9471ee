// What the File menu gains while a lesson is open. Its other items are about the drawing alone.
import type { JSX } from 'preact';
import { Item } from '../explorer/files/FileMenu.tsx';
import { isAuthoring, openLesson } from '../state/activity.ts';
import { saveYaml } from '../teaching/files/saved-lessons.ts';
import { MODIFIER } from '../ui/keys.ts';

export function LessonItems(): JSX.Element | null {
  const lesson = openLesson.value?.file;
  if (!lesson) return null;
  return (
    <>
      <Item
        label="Save the lesson"
        hint={isAuthoring.value ? `${MODIFIER}S` : undefined}
        onUse={(): unknown => saveYaml(lesson)}
      />
      <small>Its slides and handout are under Share.</small>
      <hr />
      <h3>This screen's drawing alone</h3>
    </>
  );
}
