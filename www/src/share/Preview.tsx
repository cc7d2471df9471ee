// What the receiver of the link will see first.

import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { NotesText } from '../explorer/editor/Notes.tsx';
import { openScreen } from '../state/activity.ts';
import { explorer } from '../state/engine.ts';
import { drawing, runVersion } from '../state/facts.ts';
import { causeOf } from '../state/messages.ts';
import { step } from '../state/playback.ts';
import { theme } from '../state/theme.ts';
import { view } from '../state/view.ts';
import { CHALLENGES } from '../teaching/format/challenges.ts';
import { drawingAt, type LessonFile } from '../teaching/format/lesson.ts';
import { pictureAddress, type Sheet, sheetOf, svgOf } from '../teaching/print/stills.ts';
import { OffscreenSolver } from '../teaching/screens/offscreen-solver.ts';
import { Prose } from '../ui/Rich.tsx';
import { Title } from '../ui/Title.tsx';
import { Lane } from '../worker/lane.ts';
import { choices } from './choices.ts';

const SIZE = { width: 360, height: 300 };

function Frame({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <figure class="receiver" data-testid="receiver">
      <figcaption>The receiver sees</figcaption>
      {children}
    </figure>
  );
}

export function DrawingPreview(): JSX.Element {
  const { title, notes } = drawing.value;
  const { isAtStart, challenge } = choices.value;
  const time = isAtStart || challenge ? 0 : step.value;
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect((): void => {
    const context = canvas.current?.getContext('2d', { alpha: false });
    const still = { camera: undefined, hover: undefined, focus: undefined, gauges: false };
    const shown = {
      ...view.peek(),
      ...SIZE,
      ...still,
      scale: 1,
      time,
      legend: false,
      conceal: false,
    };
    if (context) explorer.paint(context, shown, theme.value, 1, false, new Float64Array());
  }, [time, theme.value, runVersion.value]);
  return (
    <Frame>
      <canvas ref={canvas} {...SIZE} aria-label="The drawing" />
      <div inert>
        <strong>{title || 'No title'}</strong>
        {notes && <NotesText text={notes} />}
        <small>
          {challenge && `Exercise: ${CHALLENGES.get(challenge)?.title ?? challenge}`}
          {!challenge && (time > 0 ? explorer.narrate(time).title : 'The problem, unsolved')}
        </small>
      </div>
    </Frame>
  );
}

export function LessonPreview({ lesson }: { lesson: LessonFile }): JSX.Element {
  const at = choices.value.isAtStart ? 0 : openScreen.value;
  const [sheet, setSheet] = useState<Sheet<string>>();
  const [failure, setFailure] = useState<string>();
  useEffect((): (() => void) => {
    const lane = new Lane();
    let isCurrent = true;
    setFailure(undefined);
    const screen = { ...lesson.screens[at], drawing: drawingAt(lesson, at) };
    sheetOf(new OffscreenSolver(lane), screen, false, svgOf(lane, theme.value)).then(
      setSheet,
      (error: unknown): unknown => isCurrent && setFailure(causeOf(error)),
    );
    return (): void => {
      isCurrent = false;
      lane.close();
    };
  }, [at, lesson.screens]);
  return (
    <Frame>
      {sheet ? <img src={pictureAddress(sheet.picture)} alt="The drawing" /> : <span />}
      <div inert>
        <small>
          <Title text={lesson.title} /> · screen {at + 1} of {lesson.screens.length}
          {lesson.variants && ', with their own numbers'}
        </small>
        <strong>
          <Title text={lesson.screens[at].title} />
        </strong>
        {failure ?? <Prose text={sheet?.text ?? ''} isStill />}
      </div>
    </Frame>
  );
}
