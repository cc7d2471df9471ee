// The lesson editor. It takes the panel's place, and the canvas shows the open screen.
import { Play } from 'lucide';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { showProblem } from '../../state/messages.ts';
import { NO_LESSON, params, setParams } from '../../state/params.ts';
import { saveYaml } from '../../storage/own-lessons.ts';
import { Icon } from '../../ui/Icon.tsx';
import { commitTyping, isTaken, keyOf } from '../../ui/keys.ts';
import { offer } from '../format/editing.ts';
import type { Offers } from '../format/lesson.ts';
import { hasQuestion } from '../format/lesson.ts';
import { LONGEST_TITLE } from '../format/limits.ts';
import { loaded, openLesson } from '../format/open.ts';
import { loadLesson } from '../player/source.ts';
import { Offering } from '../questions/Offering.tsx';
import { Line } from './fields.tsx';
import { capture, followCanvas } from './following.ts';
import { keepChecked } from './reports.ts';
import { ScreenForm } from './ScreenForm.tsx';
import { ScreenList, undoOrRedo } from './ScreenList.tsx';
import { begin, change, savedLesson, screen, session, sessionKey } from './session.ts';
import './authoring.css';

function setOffers(changes: Partial<Offers>): void {
  // Only a refusal is written down.
  const written = ([key, isOn]: [string, boolean]): unknown[] => [key, isOn && undefined];
  change(Object.fromEntries(Object.entries(changes).map(written)));
}

/** The lesson holds the drawing and its history, so the keys that save and undo go to it. */
function followKeys(): () => void {
  const onKey = (event: KeyboardEvent): void => {
    const key = keyOf(event);
    const isText = (event.target as Element).matches?.('textarea, input[type="text"]');
    if (!(event.ctrlKey || event.metaKey) || !/^[syz]$/.test(key)) return;
    if (key === 's') {
      event.preventDefault();
      commitTyping();
      capture();
      if (openLesson.value && !event.repeat) saveYaml(openLesson.value);
      return;
    }
    if (document.querySelector('dialog[open]') || (isText && isTaken(event))) return;
    event.preventDefault();
    undoOrRedo(key === 'y' || event.shiftKey ? 1 : -1);
  };
  window.addEventListener('keydown', onKey, { capture: true });
  return (): void => window.removeEventListener('keydown', onKey, { capture: true });
}

/** Opens the saved lesson that the address names. Any other lesson is copied first. */
export function Editor(): JSX.Element {
  const { own, lesson = '', screen: wanted } = params.value;
  const [isReady, setReady] = useState(false);
  const isInStep = own === sessionKey() && lesson === loaded.value?.name;
  useEffect((): (() => void) | undefined => {
    if (isReady && isInStep) return;
    let isCurrent = true;
    const load = async (): Promise<void> => {
      const open = own ? await savedLesson(own) : begin.bind(null, await loadLesson(lesson));
      if (!isCurrent) return;
      open(wanted);
      setReady(true);
    };
    load().catch((error: unknown): void => {
      if (isCurrent) setParams({ own: undefined, edit: undefined });
      showProblem(error);
    });
    return (): void => {
      isCurrent = false;
    };
  }, [isInStep || `${own} ${lesson}`]);
  return isReady ? <Desk /> : <p class="panel-body muted">Opening the lesson…</p>;
}

function Desk(): JSX.Element | null {
  useLayoutEffect(followCanvas, []);
  useLayoutEffect(keepChecked, []);
  useLayoutEffect(followKeys, []);
  useLayoutEffect((): void => {
    offer.value = setOffers;
  }, []);
  if (!session.value || !screen.value) return null;
  const { draft, at } = session.value;
  const leave = (changes: typeof NO_LESSON): void => {
    capture();
    setParams(changes);
  };
  return (
    <div class="authoring" data-testid="lesson-editor">
      <div class="row tight authoring-head">
        <Line
          name="Lesson title"
          longest={LONGEST_TITLE}
          value={draft.title}
          onChange={(title: string): unknown => change({ title }, { subject: 'lesson' })}
        />
        <button
          type="button"
          title="See it as a student does"
          onClick={(): void => leave({ edit: undefined })}
        >
          <Icon of={Play} /> Try it
        </button>
        <button
          type="button"
          title="It stays saved, under Lessons"
          onClick={(): void => leave(NO_LESSON)}
        >
          Close
        </button>
      </div>
      {draft.screens.some(hasQuestion) && (
        <details class="authoring-offers">
          <summary>
            For students: {draft.hints === false ? 'no hints' : 'hints'},{' '}
            {draft.solutions === false ? 'no solutions' : 'solutions'}
          </summary>
          <Offering
            hints={draft.hints !== false}
            solutions={draft.solutions !== false}
            change={setOffers}
          />
          <small>Students hand in a link each. Paste those into Lessons → Mark homework.</small>
        </details>
      )}
      <ScreenList />
      <ScreenForm key={`${sessionKey()} ${at}`} screen={screen.value} />
    </div>
  );
}
