import { ChevronDown, ChevronUp, Play } from 'lucide';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Mark } from '../../../wasm/hitseg.js';
import { Shift } from '../../explorer/playback/CloseUp.tsx';
import { explorer } from '../../state/engine.ts';
import { mode, params } from '../../state/params.ts';
import { lastStep, moveTo, play, seek, speed } from '../../state/playback.ts';
import { camera, stageSize, view, viewOverride } from '../../state/view.ts';
import { isWhatIf } from '../../state/what-if.ts';
import { useMarks } from '../../ui/hooks.ts';
import { Icon } from '../../ui/Icon.tsx';
import { isTaken, turnOf } from '../../ui/keys.ts';
import { Prose, Rich } from '../../ui/Rich.tsx';
import type { Offers } from '../format/lesson.ts';
import { firstWord } from '../format/lesson.ts';
import { withNextStep } from '../questions/steps/answer.ts';
import { FIGURES } from '../screens/figures.ts';
import { faultInWords, type Prepared } from '../screens/preparing.ts';
import { cameraFor } from '../screens/staging.ts';
import { Answer } from './Answer.tsx';
import { type Outcome, useAnswering } from './answering.ts';
import { showDrawing, useFitting } from './fitting.ts';
import { readOn, useIsUnread } from './unread.ts';

/** A lesson's own text stands in for the narration, so playback need not wait for it to be read. */
const LESSON_SPEED = 2;

interface Props {
  id: string;
  prepared: Prepared;
  offers: Offers;
  /** The forward button's label; none on the very last screen. */
  onward?: string;
  back?: () => void;
  next: () => void;
  /** What ends the row of buttons. */
  children?: ComponentChildren;
}

export function ShownFigure(props: { phrase?: string; isSettled: boolean }): JSX.Element | null {
  const [id, argument] = firstWord(props.phrase);
  if (!Object.hasOwn(FIGURES, id)) return null;
  const { Content } = FIGURES[id];
  return <Content key={props.phrase} argument={argument} isSettled={props.isSettled} />;
}

function Feedback({ outcome, right = '' }: { outcome: Outcome; right?: string }): JSX.Element {
  const { kind, why = '' } = outcome;
  const praise = kind === 'right' ? `**Right.** ${right}` : right || 'That is the answer.';
  return (
    <div
      class={`notice ${kind === 'wrong' ? 'bad' : 'good'}`}
      data-testid="feedback"
      data-outcome={kind}
    >
      <Prose text={kind === 'wrong' ? why : praise} />
    </div>
  );
}

export function ScreenView(props: Props): JSX.Element {
  const { id, prepared, offers, onward, back, next, children } = props;
  const { screen, marks, laterMarks, step, from, after, row, isAsking, faults } = prepared;
  const answering = useAnswering(id, prepared, offers);
  const { outcome } = answering;
  const feedback = useRef<HTMLDivElement>(null);
  const whole = useRef<HTMLDivElement>(null);
  const isDrawingAbove = useFitting(whole, !!screen.show && !screen.task && !screen.until);
  const [textEnd, end] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  // On a phone the question lies over the text, until the page is scrolled to its end.
  const pageEnd = useRef<HTMLDivElement>(null);
  const isTextUnread = [useIsUnread(textEnd), useIsUnread(pageEnd)].includes(true);
  const isEndUnread = useIsUnread(end);
  const isUnread = isTextUnread || isEndUnread;
  // Over the question it would hide an option.
  const isMoreInText = isAsking && isTextUnread && !isEndUnread;
  const scroll = (): boolean => readOn([textEnd.current, end.current]);
  const isSettled = outcome?.kind === 'right' || outcome?.kind === 'shown';
  const isOpen = isAsking && !isSettled;
  const [isGuessed, setGuessed] = useState(false);
  const isGuessing = !!params.value.predict && !isAsking && step > 1 && !isGuessed;
  const conceal = isGuessing || (!!screen.conceal && (isOpen || screen.reveal === false));
  const shownMarks = (): Mark[] => (isOpen ? marks : [...marks, ...laterMarks]);
  useMarks('lesson', useMemo(shownMarks, [prepared, isOpen]));

  const watch = (): void => {
    seek(from ?? step);
    if (from !== undefined) play(step);
  };
  useLayoutEffect((): (() => void) => {
    const usual = speed.value;
    speed.value = LESSON_SPEED;
    watch();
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
      strip: screen.strip ?? true,
      legend: !!screen.strip,
      gauges: row !== undefined,
    };
  }, [conceal, isGuessing]);
  useLayoutEffect((): void => {
    if (screen.view) camera.value = cameraFor(explorer, screen, view.peek());
  }, [screen.view && stageSize.value]);
  useEffect((): void => {
    if (isSettled && after !== undefined) moveTo(after);
    if (outcome) feedback.current?.scrollIntoView({ block: 'nearest' });
  }, [outcome]);

  const hasRead = useRef(false);
  useLayoutEffect((): (() => void) => {
    const reveal = (): void => {
      const solution = screen.task === 'steps' ? (prepared.question?.solution ?? []) : [];
      const begun = withNextStep(answering.value ?? [], solution);
      if (begun.length < solution.length) answering.give(begun);
      else answering.show();
    };
    // With a clicker, the room reads the whole screen, then sees the answer, then goes on.
    const click = (): void => {
      if (isUnread && !hasRead.current && scroll()) return;
      hasRead.current = true;
      if (isGuessing) setGuessed(true);
      else if (isOpen && offers.solutions) reveal();
      else next();
    };
    const forward = mode.value === 'present' ? click : next;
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
        <div class="panel-body stack lesson-text" tabIndex={0}>
          {screen.title && <h2>{screen.title}</h2>}
          {faults.length > 0 && (
            <p class="notice bad" role="alert" data-testid="problem">
              {isWhatIf.value
                ? 'With these changes, the text is wrong.'
                : 'This screen has a mistake.'}{' '}
              {faultInWords(faults[0])}
            </p>
          )}
          <Prose text={screen.text ?? ''} />
          {from !== undefined && (
            <button type="button" class="chip" onClick={watch}>
              <Icon of={Play} /> Watch again
            </button>
          )}
          {row !== undefined && !screen.until && <Shift row={row} />}
          <ShownFigure phrase={(!isOpen && screen.showAfter) || screen.show} isSettled={!isOpen} />
          <div ref={textEnd} class="lesson-end" />
        </div>
        <div class="lesson-dock">
          {isMoreInText && more}
          <div class="question stack" hidden={!isAsking && !screen.ask}>
            <strong>
              <Rich text={screen.ask ?? ''} />
            </strong>
            {row !== undefined && screen.until && <Shift row={row} />}
            {isAsking && <Answer {...answering} />}
            <div ref={feedback} role="status">
              {outcome && <Feedback outcome={outcome} right={screen.right} />}
              {!offers.hints && answering.value && !outcome && (
                <small>Your answer is kept in this page's address, until you hand it in.</small>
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
