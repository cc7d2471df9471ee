import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import {
  drawingAt,
  type LessonFile,
  placeOfScreen,
  type Screen,
  screenIds,
  screenParam,
} from '../course/format.ts';
import { work } from '../course/work.ts';
import { explorer } from '../state/engine.ts';
import { causeOf } from '../state/messages.ts';
import { mode, NO_LESSON, params, setParams } from '../state/params.ts';
import { LESSONS, placeOfLesson } from './catalogue.ts';
import { type Prepared, prepare } from './preparing.ts';
import { noteProgress, screensSeen } from './progress.ts';
import { ScreenView } from './ScreenView.tsx';
import { loadLesson } from './source.ts';
import { stage } from './staging.ts';
import './lessons.css';

interface Shown {
  name: string;
  wanted?: string;
  file?: LessonFile;
  prepared?: Prepared;
  failure?: string;
}

export function Lesson(): JSX.Element {
  const { lesson: name = '', screen: wanted } = params.value;
  const place = placeOfLesson(name);
  const [latest, setShown] = useState<Shown>();

  useEffect((): (() => void) => {
    let isCurrent = true;
    let file: LessonFile | undefined;
    const show = async (): Promise<void> => {
      file = await loadLesson(name);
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
  const following = place >= 0 ? LESSONS[place + 1] : undefined;
  const go = (to: number): void => {
    if (to < screens.length) setParams({ screen: screenParam(screens, to) });
    else if (following) setParams({ ...NO_LESSON, lesson: following.id });
  };
  const dot = ({ title }: Screen, own: number): JSX.Element => (
    <button
      key={own}
      type="button"
      title={title}
      aria-label={`Screen ${own + 1}: ${title}`}
      aria-current={own === at ? 'step' : undefined}
      data-seen={own < (place >= 0 ? screensSeen(LESSONS[place]) : at)}
      onClick={(): void => go(own)}
    />
  );
  const offers = { hints: file?.hints !== false, solutions: file?.solutions !== false };
  const failure = shown?.failure ?? work.value.failure;
  return (
    <>
      <div class="lesson-head">
        <small>{place >= 0 ? `Lesson ${place + 1} · ${LESSONS[place].title}` : file?.title}</small>
        {mode.value === 'explore' && offers.solutions && (
          <button
            type="button"
            class="chip"
            title="Leave the lesson with this drawing"
            onClick={(): void => setParams(NO_LESSON)}
          >
            Edit this drawing
          </button>
        )}
        <nav aria-label="Screens">{screens.map(dot)}</nav>
      </div>
      {!shown && <p class="panel-body muted">Setting up…</p>}
      {failure && (
        <p class="notice bad" role="alert" data-testid="problem">
          {failure}
        </p>
      )}
      {shown?.prepared && (
        <ScreenView
          key={at}
          id={screenIds(screens)[at]}
          prepared={shown.prepared}
          offers={offers}
          onward={at + 1 < screens.length ? 'Next' : following && 'Next lesson'}
          back={at > 0 ? (): void => go(at - 1) : undefined}
          next={(): void => go(at + 1)}
        />
      )}
    </>
  );
}
