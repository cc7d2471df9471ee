import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { causeOf } from '../state/messages.ts';
import { mode, params, setParams } from '../state/params.ts';
import { LESSONS, type Listed } from './catalogue.ts';
import type { LessonFile, Screen } from './format.ts';
import { noteProgress, progress } from './progress.ts';
import { ScreenView } from './ScreenView.tsx';
import { type Staged, stage } from './staging.ts';
import './lessons.css';

interface Shown {
  /** The lesson and the screen that this is. */
  key: string;
  file?: LessonFile;
  staged?: Staged;
  failure?: string;
}

function leave(): void {
  setParams({ lesson: undefined, screen: undefined });
}

export function Lesson(): JSX.Element {
  const id = params.value.lesson ?? '';
  const place = LESSONS.findIndex((listed: Listed): boolean => listed.id === id);
  const wanted = Math.max(1, Math.floor(Number(params.value.screen)) || 1);
  const key = `${id} ${wanted}`;
  const [shown, setShown] = useState<Shown>();

  useEffect((): (() => void) => {
    let isCurrent = true;
    const show = async (): Promise<void> => {
      if (place < 0) throw new Error(`There is no lesson “${id}”. Choose one under Lessons`);
      const file = await LESSONS[place].load();
      const number = Math.min(wanted, file.screens.length);
      const staged = isCurrent ? await stage(file, number - 1) : undefined;
      if (!isCurrent || !staged) return;
      noteProgress(id, number, file.screens.length);
      setShown({ key, file, staged });
    };
    show().catch(
      (error: unknown): unknown => isCurrent && setShown({ key, failure: causeOf(error) }),
    );
    return (): void => {
      isCurrent = false;
    };
  }, [key]);

  const { file, staged, failure } = shown?.key.startsWith(`${id} `)
    ? shown
    : ({} as Partial<Shown>);
  const screens = file?.screens ?? [];
  const number = Math.min(wanted, screens.length);
  const go = (to: number): void => {
    if (to >= 1 && to <= screens.length) setParams({ screen: to > 1 ? String(to) : undefined });
    else if (to > screens.length && LESSONS[place + 1]) {
      setParams({ lesson: LESSONS[place + 1].id, screen: undefined });
    }
  };
  const dot = ({ title }: Screen, at: number): JSX.Element => (
    <button
      key={title}
      type="button"
      title={title}
      aria-label={`Screen ${at + 1}: ${title}`}
      aria-current={at + 1 === number ? 'step' : undefined}
      data-seen={at < (progress.value[id]?.reached ?? 0)}
      onClick={(): void => go(at + 1)}
    />
  );
  const onward = number < screens.length ? 'Next' : LESSONS[place + 1] && 'Next lesson';
  return (
    <>
      <div class="lesson-head">
        <small>{place >= 0 && `Lesson ${place + 1} · ${LESSONS[place].title}`}</small>
        {mode.value === 'explore' && (
          <button
            type="button"
            class="chip"
            title="Leave the lesson with this drawing"
            onClick={leave}
          >
            Edit this drawing
          </button>
        )}
        <nav aria-label="Screens">{screens.map(dot)}</nav>
      </div>
      {shown?.key !== key && <p class="panel-body muted">Setting up…</p>}
      {failure && (
        <p class="notice bad" role="alert" data-testid="problem">
          {failure}
        </p>
      )}
      {staged && shown?.key === key && (
        <ScreenView
          key={key}
          staged={staged}
          onward={onward}
          back={number > 1 ? (): void => go(number - 1) : undefined}
          next={(): void => go(number + 1)}
        />
      )}
    </>
  );
}
