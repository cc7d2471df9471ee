import type { ComponentChildren, JSX } from 'preact';
import { mode, NO_LESSON, setParams } from '../../state/params.ts';
import { Menu } from '../../ui/Menu.tsx';
import { LESSONS, type Listed } from '../format/catalogue.ts';
import { withholdsAnswers } from '../format/open.ts';
import { CHALLENGE_TITLES } from '../questions/titles.ts';
import { screensSeen } from './progress.ts';

/** `children` follow the lessons that ship. */
export function LessonsMenu({ children }: { children?: ComponentChildren }): JSX.Element {
  const lesson = (listed: Listed, at: number): JSX.Element => {
    const { id, title } = listed;
    const [reached, of] = [screensSeen(listed), listed.screens.length];
    return (
      <a key={id} class="hinted" href={`#lesson=${id}`} data-testid="lesson">
        {at + 1}. {title}
        {reached > 0 && <small>{reached >= of ? 'done' : `${reached} of ${of}`}</small>}
      </a>
    );
  };
  const challenge = ([id, title]: [string, string]): JSX.Element => (
    <button key={id} type="button" onClick={(): void => setParams({ ...NO_LESSON, challenge: id })}>
      {title}
    </button>
  );
  return (
    <Menu label="Lessons">
      {LESSONS.map(lesson)}
      {children}
      {mode.value === 'explore' && !withholdsAnswers.value && (
        <>
          <hr />
          <h3>Challenges, on the open drawing</h3>
          {Object.entries(CHALLENGE_TITLES).map(challenge)}
        </>
      )}
    </Menu>
  );
}
