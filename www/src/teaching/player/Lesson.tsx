import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { useEaselKept } from '../../explorer/stage/easel.tsx';
import { go } from '../../navigation/go.ts';
import { type Authoring, display, onCanvas, type TakingLesson } from '../../state/activity.ts';
import { Notebook } from '../../state/notebook.ts';
import { needsId } from '../../state/permissions.ts';
import { Title } from '../../ui/Title.tsx';
import { isAnswered, isEmpty } from '../format/answers.ts';
import { LESSONS, placeOfLesson } from '../format/catalogue.ts';
import { type Screen, screenIds, wholeScreens } from '../format/lesson.ts';
import { hasQuestion } from '../questions/kinds.ts';
import { lessonActivity } from './entering.ts';
import { HandIn } from './HandIn.tsx';
import { LessonActions } from './LessonActions.tsx';
import { usePosing } from './posing.ts';
import { ScreenView } from './ScreenView.tsx';
import { AskForId, ShownId } from './StudentId.tsx';
import { StartAgain, WorkNotices } from './WorkNotices.tsx';
import './lessons.css';

interface Props {
  activity: TakingLesson | Authoring;
}

export function Lesson({ activity }: Props): JSX.Element {
  const isAnonymous = activity.kind === 'lesson' && needsId.value;
  return isAnonymous ? <AskForId activity={activity} /> : <Screens activity={activity} />;
}

/** What a room is shown is nobody's homework. It may be a link's nameless answers, such as a class's mistakes. */
function notebookForRoom(activity: Props['activity']): Notebook {
  const own =
    activity.kind === 'lesson' && !activity.lesson.savedAs ? activity.notebook : undefined;
  const { name, student } = own?.work.peek() ?? {};
  const isExample = own && !own.receipt && !name && !student;
  return new Notebook(undefined, { answers: isExample ? own.packed.peek() : undefined });
}

function Screens({ activity }: Props): JSX.Element {
  const { lesson, at } = activity;
  const { name } = lesson;
  const file = (activity.kind === 'lesson' && activity.variant) || lesson.file;
  const { screens } = file;
  const ids = screenIds(screens);
  const screen = useMemo((): Screen => wholeScreens(file)[at], [file, at]);
  const posing = usePosing(screen);
  useEaselKept(!!screen.show && !posing.prepared && !posing.failure);
  const isPresenting = display.value === 'present';
  const forRoom = useMemo((): Notebook => notebookForRoom(activity), [screen, isPresenting]);
  const notebook = isPresenting || activity.kind === 'authoring' ? forRoom : activity.notebook;
  useEffect((): void => notebook.noteScreen(ids[at]), [notebook, at]);

  const place = placeOfLesson(name);
  const following = place >= 0 ? LESSONS[place + 1] : undefined;
  const goTo = async (to: number): Promise<void> => {
    if (to < screens.length) go({ activity: { ...activity, at: to } });
    else if (following) {
      const next = await lessonActivity({ lesson: following.id });
      if (onCanvas.peek() === activity) go({ activity: { ...next, at: 0 }, panel: {} });
    }
  };
  const dot = (own: Screen, its: number): JSX.Element => {
    const standing = isAnswered(notebook.answerTo(ids[its])) ? 'answered' : 'not answered';
    const isAsked = hasQuestion(own) && !isPresenting;
    return (
      <button
        key={its}
        type="button"
        title={isAsked ? `${own.title} (${standing})` : own.title}
        aria-label={`Screen ${its + 1}: ${own.title}${isAsked ? `, ${standing}` : ''}`}
        aria-current={its === at ? 'step' : undefined}
        data-question={isAsked ? standing : undefined}
        onClick={() => goTo(its)}
      />
    );
  };
  const isAsking = screens.some(hasQuestion) && !isPresenting;
  const mayHandIn = isAsking && (place < 0 || !isEmpty(notebook.work.value));
  const isEnd = at + 1 === screens.length && !following;
  return (
    <>
      <div class="lesson-head">
        <small>
          <Title text={LESSONS[place] ? `Lesson ${place + 1} · ${file.title}` : file.title} />
        </small>
        {activity.kind === 'lesson' && activity.variant && <ShownId activity={activity} />}
        {display.value === 'explore' && <LessonActions lesson={lesson} at={at} />}
        {isAsking && (
          <StartAgain
            notebook={notebook}
            onCleared={() => (at > 0 ? goTo(0) : posing.showAgain())}
          />
        )}
        <div class="lesson-progress">
          <nav aria-label="Screens">{screens.map(dot)}</nav>
          {mayHandIn && !isEnd && <HandIn notebook={notebook} look="chip" />}
        </div>
      </div>
      {isAsking && <WorkNotices notebook={notebook} />}
      {!posing.prepared && !posing.failure && <p class="panel-body muted">Setting up…</p>}
      {posing.failure && (
        <p class="notice bad" role="alert" data-testid="problem">
          {posing.failure}
        </p>
      )}
      {posing.prepared && (
        <ScreenView
          {...posing}
          key={posing.showing}
          prepared={posing.prepared}
          notebook={notebook}
          id={ids[at]}
          onward={at + 1 < screens.length ? 'Next' : following && 'Next lesson'}
          back={at > 0 ? () => goTo(at - 1) : undefined}
          next={() => goTo(at + 1)}
        >
          {mayHandIn && isEnd && <HandIn notebook={notebook} look="primary" />}
        </ScreenView>
      )}
    </>
  );
}
