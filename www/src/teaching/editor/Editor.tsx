// The lesson editor. It takes the panel's place, and the canvas shows the open screen.
import { Play } from 'lucide';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { LabellingContext } from '../../explorer/editor/writing/naming.ts';
import { explore, go } from '../../navigation/go.ts';
import type { Authoring, OpenLesson } from '../../state/activity.ts';
import { openLesson, openScreen } from '../../state/activity.ts';
import { showProblem } from '../../state/messages.ts';
import { Icon } from '../../ui/Icon.tsx';
import { commitTyping, isTaken, keyOf } from '../../ui/keys.ts';
import { saveYaml } from '../files/saved-lessons.ts';
import { LONGEST_TITLE } from '../format/limits.ts';
import { taking } from '../player/entering.ts';
import { Line } from '../questions/fields.tsx';
import { hasQuestion } from '../questions/kinds.ts';
import { ForStudents } from './ForStudents.tsx';
import { capture, followCanvas, labelEverywhere } from './following.ts';
import { LossWarning } from './LossWarning.tsx';
import { keepChecked } from './reports.ts';
import { ScreenForm } from './ScreenForm.tsx';
import { ScreenList, undoOrRedo } from './ScreenList.tsx';
import { keepSampled } from './sampling.ts';
import { begin, change, isInSession, savedLesson, screen, session, sessionKey } from './session.ts';
import './authoring.css';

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
      if (openLesson.value && !event.repeat) saveYaml(openLesson.value.file);
      return;
    }
    if (document.querySelector('dialog[open]') || (isText && isTaken(event))) return;
    event.preventDefault();
    undoOrRedo(key === 'y' || event.shiftKey ? 1 : -1);
  };
  window.addEventListener('keydown', onKey, { capture: true });
  return (): void => window.removeEventListener('keydown', onKey, { capture: true });
}

/** Opens a saved lesson as it is now stored. Any other lesson is copied first. */
export function Editor({ activity }: { activity: Authoring }): JSX.Element {
  const { lesson, at } = activity;
  const [isReady, setReady] = useState(false);
  const isInStep = isInSession(lesson);
  useEffect((): (() => void) | undefined => {
    if (isReady && isInStep) return;
    let isCurrent = true;
    const load = async (): Promise<void> => {
      const open = lesson.savedAs
        ? await savedLesson(lesson.savedAs)
        : begin.bind(null, lesson.file);
      if (!isCurrent) return;
      open(at);
      setReady(true);
    };
    load().catch((error: unknown): void => {
      if (isCurrent) go({ activity: taking({ ...lesson, savedAs: undefined }, at) });
      showProblem(error);
    });
    return (): void => {
      isCurrent = false;
    };
  }, [isInStep || lesson]);
  if (!isReady) return <p class="panel-body muted">Opening the lesson…</p>;
  return (
    <LabellingContext.Provider value={labelEverywhere}>
      <Desk />
    </LabellingContext.Provider>
  );
}

function tryIt(): void {
  capture();
  go({ activity: taking(openLesson.peek() as OpenLesson, openScreen.peek()) });
}

function Desk(): JSX.Element | null {
  useLayoutEffect(followCanvas, []);
  useLayoutEffect(keepChecked, []);
  useLayoutEffect(keepSampled, []);
  useLayoutEffect(followKeys, []);
  if (!session.value || !screen.value) return null;
  const { draft, at } = session.value;
  return (
    <div class="authoring" data-testid="lesson-editor">
      <div class="row tight authoring-head">
        <Line
          name="Lesson title"
          longest={LONGEST_TITLE}
          value={draft.title}
          onChange={(title: string): unknown => change({ title }, { subject: 'lesson' })}
        />
        <button type="button" title="See it as a student does" onClick={tryIt}>
          <Icon of={Play} /> Try it
        </button>
        <button type="button" title="It stays saved, under Lessons" onClick={explore}>
          Close
        </button>
      </div>
      {draft.screens.some(hasQuestion) && (
        <details class="authoring-offers">
          <summary>
            For students: {draft.hints === false ? 'no hints' : 'hints'},{' '}
            {draft.solutions === false ? 'no solutions' : 'solutions'}
            {draft.variants && ', variants'}
          </summary>
          <ForStudents lesson={draft} />
          <small>Students hand in a link each. Paste those into Lessons → Mark homework.</small>
        </details>
      )}
      <LossWarning />
      <ScreenList />
      <ScreenForm key={`${sessionKey()} ${at}`} screen={screen.value} />
    </div>
  );
}
