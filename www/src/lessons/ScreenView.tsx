import { ChevronDown, Play } from 'lucide';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { PARTS } from '../analysis/parts.tsx';
import { ConstructionPanel } from '../gallery/ConstructionPanel.tsx';
import { Shift } from '../playback/CloseUp.tsx';
import { steps } from '../state/facts.ts';
import { mode } from '../state/params.ts';
import { moveTo, play, seek, speed } from '../state/playback.ts';
import { stageSize, viewOverride } from '../state/view.ts';
import { useMarks } from '../ui/hooks.ts';
import { Icon } from '../ui/Icon.tsx';
import { isTaken } from '../ui/keys.ts';
import { Rich, Say } from '../ui/Rich.tsx';
import { Answer, type Outcome } from './Answer.tsx';
import type { Staged } from './staging.ts';
import { readOn, useIsUnread } from './unread.ts';

/** A lesson's own text stands in for the narration, so playback need not wait for it to be read. */
const LESSON_SPEED = 2;
/** A lower stage, in pixels, gives the legend's room to the drawing. */
const LEAST_HEIGHT_FOR_LEGEND = 420;

interface Props {
  staged: Staged;
  /** The forward button's label; none on the very last screen. */
  onward?: string;
  back?: () => void;
  next: () => void;
}

function Paragraphs({ text }: { text: string }): JSX.Element {
  const paragraphs = text.trim().split(/\n\s*\n/);
  return (
    <>
      {paragraphs.map(
        (words: string): JSX.Element => (
          <Say key={words} text={words} />
        ),
      )}
    </>
  );
}

function needsShelf({ step, from, after }: Staged): boolean {
  const last = Math.max(step, after ?? 0);
  const isStill = from === undefined && after === undefined;
  const isOnlyLegend = isStill && ['blocks', 'result'].includes(steps.value[last]?.chapter);
  return last > 1 && !(isOnlyLegend && stageSize.value.height < LEAST_HEIGHT_FOR_LEGEND);
}

export function ScreenView({ staged, onward, back, next }: Props): JSX.Element {
  const { screen, marks, step, from, after, row } = staged;
  const [outcome, setOutcome] = useState<Outcome>();
  const feedback = useRef<HTMLDivElement>(null);
  const end = useRef<HTMLDivElement>(null);
  const isUnread = useIsUnread(end);
  const scroll = (): boolean => readOn(end.current?.parentElement);
  const isSettled = outcome?.kind === 'right' || outcome?.kind === 'shown';
  const isOpen = screen.ask !== undefined && !isSettled;
  const conceal = !!screen.conceal && (isOpen || screen.reveal === false);
  useMarks('lesson', marks);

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
    viewOverride.value = { conceal, strip: needsShelf(staged), gauges: row !== undefined };
  }, [conceal]);
  useEffect((): void => {
    if (isSettled && after !== undefined) moveTo(after);
    if (outcome) feedback.current?.scrollIntoView({ block: 'nearest' });
  }, [outcome]);

  useLayoutEffect((): (() => void) => {
    // With a clicker, the room reads the whole screen, then sees the answer, then goes on.
    const click = (): void => {
      if (isUnread && scroll()) return;
      if (isOpen) setOutcome({ kind: 'shown' });
      else next();
    };
    const forward = mode.value === 'present' ? click : next;
    const onKey = (event: KeyboardEvent): void => {
      const moves = { ArrowRight: forward, PageDown: forward, ArrowLeft: back, PageUp: back };
      if (isTaken(event) || event.altKey || event.metaKey || !(event.key in moves)) return;
      event.preventDefault();
      moves[event.key as keyof typeof moves]?.();
    };
    document.addEventListener('keydown', onKey);
    return (): void => document.removeEventListener('keydown', onKey);
  });

  const Part =
    screen.show === 'construction' ? ConstructionPanel : PARTS[screen.show ?? '']?.Content;
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <div class="panel-body stack lesson" data-testid="screen" tabIndex={0}>
        <h2>{screen.title}</h2>
        <Paragraphs text={screen.text} />
        {from !== undefined && (
          <button type="button" class="chip" onClick={watch}>
            <Icon of={Play} /> Watch again
          </button>
        )}
        {row !== undefined && <Shift row={row} />}
        {Part && <Part />}
        {screen.ask && (
          <div class="question stack">
            <strong>
              <Rich text={screen.ask} />
            </strong>
            <Answer staged={staged} outcome={outcome} report={setOutcome} />
          </div>
        )}
        <div ref={feedback} role="status">
          {outcome && (
            <div
              class={`notice stack ${isSettled ? 'good' : 'bad'}`}
              data-testid="feedback"
              data-outcome={outcome.kind}
            >
              <Paragraphs
                text={
                  outcome.kind === 'wrong'
                    ? outcome.why
                    : `${outcome.kind === 'right' ? '**Right.** ' : ''}${screen.right}`
                }
              />
            </div>
          )}
        </div>
        <div ref={end} class="lesson-end" />
      </div>
      <div class="lesson-foot">
        {isUnread && (
          <button type="button" class="chip more" onClick={scroll}>
            <Icon of={ChevronDown} /> More
          </button>
        )}
        <button type="button" disabled={!back} onClick={back}>
          Back
        </button>
        {isOpen && (
          <button type="button" class="quiet" onClick={(): void => setOutcome({ kind: 'shown' })}>
            Show the answer
          </button>
        )}
        {onward && (
          <button type="button" class={isOpen ? undefined : 'primary'} onClick={next}>
            {onward}
          </button>
        )}
      </div>
    </>
  );
}
