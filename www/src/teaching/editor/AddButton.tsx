// The ways into the editor. They are all of it that a first visit downloads.
import { ListPlus } from 'lucide';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { display, isAuthoring, notebook } from '../../state/activity.ts';
import { may, recordSeen } from '../../state/permissions.ts';
import type { Entry } from '../../storage/database.ts';
import { Icon } from '../../ui/Icon.tsx';
import { Menu } from '../../ui/Menu.tsx';
import { count } from '../../ui/numbers.ts';
import { editingLink, listLessons } from '../files/saved-lessons.ts';
import { isEmpty } from '../format/answers.ts';
import './add-button.css';

async function add(key?: string): Promise<void> {
  recordSeen('drawing');
  await (await import('./adding.ts')).addToLesson(key);
}

function useLessons(): Entry[] {
  const [lessons, setLessons] = useState<Entry[]>([]);
  useEffect((): void => {
    listLessons().then(setLessons);
  }, []);
  return lessons;
}

function Destinations(): JSX.Element {
  const item = ({ key, name, screens = 0 }: Entry): JSX.Element => (
    <button key={key} type="button" class="hinted" onClick={(): unknown => add(key)}>
      {name} <small>{count(screens, 'screen')}</small>
    </button>
  );
  return (
    <>
      <h3>Make a screen of this picture, in</h3>
      <button type="button" onClick={(): unknown => add()}>
        A new lesson
      </button>
      {useLessons().map(item)}
    </>
  );
}

export function AddButton(): JSX.Element | null {
  if (isAuthoring.value || !may.seeAnswers.value) return null;
  const label = (
    <>
      <Icon of={ListPlus} />
      <span class="add-label">Add to a lesson</span>
    </>
  );
  return (
    <Menu label={label}>
      <Destinations />
    </Menu>
  );
}

/** For the Lessons menu. */
export function OwnLessons({ onMark }: { onMark: () => void }): JSX.Element | null {
  const item = ({ key, name, screens = 0 }: Entry): JSX.Element => (
    <a key={key} class="hinted" href={editingLink(key)}>
      {name} <small>{count(screens, 'screen')}</small>
    </a>
  );
  const lessons = useLessons();
  const mark = (): void => {
    // Marking one's own link says which answers are right, and why the others are not.
    const work = notebook.peek();
    if (work?.receipt && !isEmpty(work.work.peek())) recordSeen('lesson');
    onMark();
  };
  if (display.value !== 'explore') return null;
  return (
    <>
      <hr />
      <h3>Your own</h3>
      <button type="button" disabled={!may.seeAnswers.value} onClick={(): unknown => add()}>
        Write a lesson
      </button>
      <button type="button" onClick={mark}>
        Mark homework…
      </button>
      {lessons.map(item)}
    </>
  );
}
