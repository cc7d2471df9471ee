import type { JSX } from 'preact';
import { CHALLENGE_TITLES } from '../challenges/titles.ts';
import { mode, setParams } from '../state/params.ts';
import { Menu } from '../ui/Menu.tsx';
import { LESSONS, type Listed } from './catalogue.ts';
import { progress } from './progress.ts';

export function LessonsMenu(): JSX.Element {
  const lesson = ({ id, title }: Listed, at: number): JSX.Element => {
    const { reached = 0, of = 1 } = progress.value[id] ?? {};
    return (
      <a key={id} class="hinted" href={`#lesson=${id}`} data-testid="lesson">
        {at + 1}. {title}
        {reached > 0 && <small>{reached >= of ? 'done' : `${reached} of ${of}`}</small>}
      </a>
    );
  };
  const challenge = ([id, title]: [string, string]): JSX.Element => (
    <button
      key={id}
      type="button"
      onClick={(): void => setParams({ challenge: id, lesson: undefined, screen: undefined })}
    >
      {title}
    </button>
  );
  return (
    <Menu label="Lessons">
      {LESSONS.map(lesson)}
      {mode.value === 'explore' && (
        <>
          <hr />
          <h3>Challenges, on the open drawing</h3>
          {Object.entries(CHALLENGE_TITLES).map(challenge)}
        </>
      )}
    </Menu>
  );
}
