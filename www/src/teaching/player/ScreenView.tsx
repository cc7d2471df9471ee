import { ChevronDown, ChevronUp, Play } from 'lucide';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Mark } from '../../../wasm/hitseg.js';
import { Shift } from '../../explorer/playback/CloseUp.tsx';
import { hasFigure, TakesStage } from '../../explorer/stage/easel.tsx';
import { beside, display, predicts } from '../../state/activity.ts';
import { explorer } from '../../state/engine.ts';
import type { Notebook } from '../../state/notebook.ts';
import { lastStep, moveTo, play, seek, speed } from '../../state/playback.ts';
import { camera, stageSize, view, viewOverride } from '../../state/view.ts';
import { isWhatIf } from '../../state/what-if.ts';
import { useMarks } from '../../ui/hooks.ts';
import { Icon } from '../../ui/Icon.tsx';
import { isTaken, turnOf } from '../../ui/keys.ts';
import { Prose, Rich } from '../../ui/Rich.tsx';
import { Title } from '../../ui/Title.tsx';
import { kindOf } from '../questions/kinds.ts';
import { ShownFigure } from '../screens/figures.tsx';
import { faultInWords, type Prepared } from '../screens/preparing.ts';
import { cameraFor } from '../screens/staging.ts';
import { type Answered, useAnswering } from './answering.ts';
import { showDrawing, useColumnFitting, useSlideFitting } from './fitting.ts';
import { focusScreen, moveAmongOptions } from './focus.ts';
import type { Posing } from './posing.ts';
import { readOn, useIsUnread } from './unread.ts';

/** A lesson's own text stands in for the narration, so playback need not wait for it to be read. */
const LESSON_SPEED = 2;

interface Props extends Posing {
  prepared: Prepared;
  notebook: Notebook;
  id: string;
  /** The forward button's label; none on the very last screen. */
  onward?: string;
  back?: () => void;
  next: () => void;
  /** What ends the row of buttons. */
  children?: ComponentChildren;
}

function Feedback({ prepared, answered }: { prepared: Prepared; answered: Answered }): JSX.Element {
  const { outcome, verdict, value = [], isOutdated } = answered;
  const { right = '' } = prepared.screen;
  const praise = outcome === 'right' ? `**Right.** ${right}` : right || 'That is the answer.';
  const why = outcome === 'wrong' && verdict && prepared.question?.explain(verdict, value);
  return (
    <div
      class={`notice ${outcome === 'wrong' ? 'bad' : 'good'}`}
      data-testid="feedback"
      data-outcome={outcome}
    >
      <Prose text={why || praise} isStill={isOutdated} />
    </div>
  );
}

export function ScreenView(props: Props): JSX.Element {
  const { prepared, notebook, id, isOutdated, isExploring, onward, back, next, children } = props;
  const { screen, question, marks, laterMarks, step, from, after, row, faults } = prepared;
  const kind = kindOf(screen);
  const answering = useAnswering(notebook, id, question, isOutdated);
  const { outcome, offers } = answering;
  const isAsking = !!question;
  const text = useRef<HTMLDivElement>(null);
  const feedback = useRef<HTMLDivElement>(null);
  const whole = useRef<HTMLDivElement>(null);
  const isDrawingAbove = useColumnFitting(whole);
  useSlideFitting(whole);
  const [textEnd, end] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  // On a phone the question may lie over the text, until the page is scrolled to its end.
  const pageEnd = useRef<HTMLDivElement>(null);
  const isTextUnread = [useIsUnread(textEnd), useIsUnread(pageEnd)].includes(true);
  const isEndUnread = useIsUnread(end);
  const isUnread = isTextUnread || isEndUnread;
  // Over the question it would hide an option.
  const isMoreInText = isAsking && isTextUnread && !isEndUnread;
  const scroll = (): boolean => readOn([text.current, end.current?.parentElement, whole.current]);
  const isSettled = outcome === 'right' || outcome === 'shown';
  const isOpen = isAsking && !isSettled;
  const [isGuessed, setGuessed] = useState(false);
  const isGuessing = predicts.value && !isAsking && step > 1 && !isGuessed;
  const conceal = isGuessing || (!!screen.conceal && (isOpen || screen.reveal === false));
  const shownMarks = (): Mark[] => (isExploring ? [] : [...marks, ...(isOpen ? [] : laterMarks)]);
  useMarks('lesson', useMemo(shownMarks, [prepared, isOpen, isExploring]));

  const watch = (): void => {
    seek(from ?? step);
    if (from !== undefined) play(step);
  };
  useLayoutEffect((): (() => void) => {
    const usual = speed.value;
    speed.value = LESSON_SPEED;
    watch();
    focusScreen(text.current);
    return (): void => {
      speed.value = usual;
      viewOverride.value = {};
    };
  }, []);
  useLayoutEffect((): void => {
    viewOverride.value = {
      conceal,
      // The result is all outcome, so the room guesses it from the masses.
      ...(isGuessing && step === lastStep.peek() && { time: 1 }),
      ...(screen.strip !== undefined && { strip: screen.strip }),
      legend: !!screen.strip,
      gauges: row !== undefined,
    };
  }, [conceal, isGuessing]);
  const wasFramed = useRef(false);
  useLayoutEffect((): void => {
    // Whoever has asked for the whole drawing keeps it when the stage changes size.
    if (!screen.view || isExploring || (wasFramed.current && !camera.peek())) return;
    camera.value = cameraFor(explorer, screen, view.peek());
    wasFramed.current = true;
  }, [screen.view && stageSize.value]);
  useEffect((): void => {
    if (isSettled && after !== undefined && !isExploring) moveTo(after);
    if (outcome) feedback.current?.scrollIntoView({ block: 'nearest' });
  }, [outcome, answering.verdict]);

  const hasRead = useRef(false);
  useLayoutEffect((): (() => void) => {
    const reveal = (): void => {
      const begun = question?.withNextStep?.(answering.value ?? []);
      answering.peek();
      if (begun) answering.give(begun, true);
      else answering.show();
    };
    // Without the words, only an answer that changes the picture is worth a press.
    const isAnswerSeen =
      beside.value === 'words' ||
      [kind?.usesCanvas, conceal, laterMarks.length, after, screen.showAfter].some(Boolean);
    // With a clicker, the room reads the whole screen, then sees the answer, then goes on.
    const click = (): void => {
      if (isUnread && !hasRead.current && scroll()) return;
      hasRead.current = true;
      if (isGuessing) setGuessed(true);
      else if (isOpen && offers.solutions && isAnswerSeen) reveal();
      else next();
    };
    const forward = display.value === 'present' ? click : next;
    const onKey = (event: KeyboardEvent): void => {
      const turn = isTaken(event) ? undefined : turnOf(event);
      if (!turn) return;
      event.preventDefault();
      (turn > 0 ? forward : back)?.();
    };
    document.addEventListener('keydown', onKey);
    return (): void => document.removeEventListener('keydown', onKey);
  });

  const more = (
    <button type="button" class="chip more" onClick={scroll}>
      <Icon of={ChevronDown} /> More
    </button>
  );
  return (
    <>
      <div ref={whole} class="lesson" data-testid="screen">
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
        <div ref={text} class="panel-body stack lesson-text" tabIndex={0}>
          {screen.title && (
            <h2>
              <Title text={screen.title} />
            </h2>
          )}
          {faults.length > 0 && (
            <p class="notice bad" role="alert" data-testid="problem">
              {isWhatIf.value
                ? 'With these changes, the text is wrong.'
                : 'This screen has a mistake.'}{' '}
              {faultInWords(faults[0])}
            </p>
          )}
          <Prose text={screen.text ?? ''} isStill={isExploring} />
          {from !== undefined && !isExploring && (
            <button type="button" class="chip" onClick={watch}>
              <Icon of={Play} /> Watch again
            </button>
          )}
          {row !== undefined && !kind?.hasSlider && !isExploring && <Shift row={row} />}
          <TakesStage.Provider value={true}>
            <ShownFigure
              phrase={(!isOpen && screen.showAfter) || screen.show}
              isSettled={!isOpen}
            />
          </TakesStage.Provider>
          <div ref={textEnd} class="lesson-end" />
        </div>
        <div class="lesson-dock" data-held={!hasFigure.value}>
          {isMoreInText && more}
          {isExploring && (
            <p class="notice field exploring">
              The text here is about another drawing.
              <button type="button" class="chip" onClick={props.showAgain}>
                Go back to it
              </button>
            </p>
          )}
          {/* biome-ignore lint/a11y/noStaticElementInteractions: the keys are those of the buttons inside. */}
          <div
            class="question stack"
            hidden={!isAsking && !screen.ask}
            onKeyDown={moveAmongOptions}
          >
            <strong>
              <Rich text={screen.ask ?? ''} isStill={isExploring} />
            </strong>
            {!(isExploring && kind?.usesCanvas) && question?.control(answering)}
            <div ref={feedback} role="status">
              {outcome && <Feedback prepared={prepared} answered={answering} />}
              {!offers.hints && answering.value && !outcome && notebook.isStored && (
                <small>Your answer is saved in this browser. Remember to hand it in.</small>
              )}
            </div>
            <div ref={end} class="lesson-end" />
          </div>
        </div>
        <div ref={pageEnd} class="lesson-end" />
        {isDrawingAbove && (
          <button type="button" class="chip more way-back" onClick={showDrawing}>
            <Icon of={ChevronUp} /> The drawing
          </button>
        )}
      </div>
      <div class="lesson-foot">
        {isUnread && !isMoreInText && more}
        <button type="button" disabled={!back} onClick={back}>
          Back
        </button>
        {(isGuessing || (isOpen && offers.solutions)) && (
          <button
            type="button"
            class="quiet"
            onClick={isGuessing ? (): void => setGuessed(true) : answering.show}
          >
            Show the answer
          </button>
        )}
        {onward && (
          <button
            type="button"
            class={isOpen && (offers.hints || !answering.value) ? undefined : 'primary'}
            onClick={next}
          >
            {onward}
          </button>
        )}
        {children}
      </div>
    </>
  );
}
