import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { explorer } from '../../state/engine.ts';
import { causeOf } from '../../state/messages.ts';
import { mode, NO_LESSON, params, setParams } from '../../state/params.ts';
import { LESSONS, placeOfLesson } from '../format/catalogue.ts';
import {
  drawingAt,
  hasQuestion,
  type LessonFile,
  placeOfScreen,
  type Screen,
  screenIds,
  screenParam,
} from '../format/lesson.ts';
import { isAuthor, loaded } from '../format/open.ts';
import { work, workVersion } from '../format/work.ts';
import { type Prepared, prepare } from '../screens/preparing.ts';
import { stage } from '../screens/staging.ts';
import { EarlierAnswers } from './EarlierAnswers.tsx';
import { HandInLesson, LessonActions } from './LessonActions.tsx';
import { noteProgress, screensSeen } from './progress.ts';
import { ScreenView } from './ScreenView.tsx';
import { loadLesson } from './source.ts';
import { useWhatIf } from './trying.ts';
import './lessons.css';

interface Shown {
  name: string;
  wanted?: string;
  file?: LessonFile;
  prepared?: Prepared;
  failure?: string;
}

export function Lesson(): JSX.Element {
  const { lesson: name = '', screen: wanted, own } = params.value;
  const place = placeOfLesson(name);
  const [latest, setShown] = useState<Shown>();

  useEffect((): (() => void) => {
    let isCurrent = true;
    let file: LessonFile | undefined;
    const show = async (): Promise<void> => {
      // On a slow network the text would otherwise show with gaps for its formulas.
      [file] = await Promise.all([loadLesson(name), import('../../ui/Typeset.tsx')]);
      if (isCurrent) loaded.value = { name, lesson: file };
      const at = placeOfScreen(file.screens, wanted);
      if (!isCurrent || !(await stage(drawingAt(file, at), file.screens[at])) || !isCurrent) return;
      const prepared = prepare(explorer, file.screens[at]);
      if (prepared.point !== undefined) setParams({ point: String(prepared.point) });
      if (place >= 0) noteProgress(LESSONS[place], at);
      setShown({ name, wanted, file, prepared });
    };
    show().catch((error: unknown): void => {
      if (isCurrent) setShown({ name, wanted, file, failure: causeOf(error) });
    });
    return (): void => {
      isCurrent = false;
    };
  }, [name, wanted]);

  const file = latest?.name === name ? latest.file : undefined;
  const shown = latest?.name === name && latest.wanted === wanted ? latest : undefined;
  const screens = file?.screens ?? [];
  const at = placeOfScreen(screens, wanted);
  const tried = useWhatIf(screens[at], shown?.prepared);
  const following = place >= 0 ? LESSONS[place + 1] : undefined;
  const go = (to: number): void => {
    if (to < screens.length) setParams({ screen: screenParam(screens, to) });
    else if (following) setParams({ ...NO_LESSON, lesson: following.id });
  };
  const dot = ({ title }: Screen, its: number): JSX.Element => (
    <button
      key={its}
      type="button"
      title={title}
      aria-label={`Screen ${its + 1}: ${title}`}
      aria-current={its === at ? 'step' : undefined}
      data-seen={its < (place >= 0 ? screensSeen(LESSONS[place]) : at)}
      onClick={(): void => go(its)}
    />
  );
  // Its author may always show a room the answers.
  const isLecture = isAuthor.value && mode.value === 'present';
  const offers = {
    hints: file?.hints !== false,
    solutions: file?.solutions !== false || isLecture,
  };
  const isEnd = at + 1 === screens.length && place < 0 && mode.value !== 'present';
  const failure = shown?.failure ?? work.value.failure;
  return (
    <>
      <div class="lesson-head">
        <small>{place >= 0 ? `Lesson ${place + 1} · ${LESSONS[place].title}` : file?.title}</small>
        {mode.value === 'explore' && file && <LessonActions offers={offers} />}
        <nav aria-label="Screens">{screens.map(dot)}</nav>
      </div>
      {place < 0 && !own && mode.value === 'explore' && <EarlierAnswers key={name} lesson={name} />}
      {!shown && <p class="panel-body muted">Setting up…</p>}
      {failure && (
        <p class="notice bad" role="alert" data-testid="problem">
          {failure}
        </p>
      )}
      {shown?.prepared && (
        <ScreenView
          key={`${at} ${workVersion.value}`}
          id={screenIds(screens)[at]}
          prepared={tried ?? shown.prepared}
          offers={offers}
          onward={at + 1 < screens.length ? 'Next' : following && 'Next lesson'}
          back={at > 0 ? (): void => go(at - 1) : undefined}
          next={(): void => go(at + 1)}
        >
          {isEnd && screens.some(hasQuestion) && <HandInLesson screens={screens} />}
        </ScreenView>
      )}
    </>
  );
}
