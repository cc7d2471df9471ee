import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { display } from '../../state/activity.ts';
import { may } from '../../state/permissions.ts';
import { lazy } from '../../ui/lazy.tsx';
import { Menu } from '../../ui/Menu.tsx';
import { LESSONS, type Listed, ROUTE } from '../format/catalogue.ts';
import { CHALLENGES } from '../format/challenges.ts';
import { progressInWords } from './progress.ts';

const GlossaryDialog = lazy(async () => (await import('./GlossaryDialog.tsx')).GlossaryDialog);

function Item({ lesson, number }: { lesson: Listed; number: number }): JSX.Element {
  const progress = progressInWords(lesson);
  return (
    <a class="hinted" href={`#lesson=${lesson.id}`} data-testid="lesson">
      {number}. {lesson.title}
      {progress && <small>{progress}</small>}
    </a>
  );
}

async function begin(challenge: string): Promise<void> {
  (await import('./entering.ts')).beginChallenge(challenge);
}

/** `children` follow the lessons that ship. */
export function LessonsMenu({ children }: { children?: ComponentChildren }): JSX.Element {
  const [isGlossaryOpen, setGlossaryOpen] = useState(false);
  const challenges = [...CHALLENGES].map(([id, { title }]) => (
    <button key={id} type="button" onClick={() => begin(id)}>
      {title}
    </button>
  ));
  return (
    <>
      <Menu label="Lessons">
        {LESSONS.map((lesson, at) => (
          <Item key={lesson.id} lesson={lesson} number={at + 1} />
        ))}
        <a
          class="hinted"
          href={`#lesson=${ROUTE.id}`}
          title="The LP, the lattice and repairs, and then the proof from beyond the paper"
        >
          {ROUTE.title}
          <small>{progressInWords(ROUTE) ?? 'about 30 minutes'}</small>
        </a>
        <button type="button" aria-haspopup="dialog" onClick={() => setGlossaryOpen(true)}>
          Glossary
        </button>
        {children}
        {display.value === 'explore' && may.seeAnswers.value && (
          <>
            <hr />
            <h3>Challenges, on the open drawing</h3>
            {challenges}
          </>
        )}
      </Menu>
      {isGlossaryOpen && <GlossaryDialog onClose={() => setGlossaryOpen(false)} />}
    </>
  );
}
