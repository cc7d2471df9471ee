import { batch, computed, signal } from '@preact/signals';
import type { Chapter, StepInfo } from '../../wasm/hitseg.js';
import { predicts } from './activity.ts';
import { explorer } from './engine.ts';
import { steps } from './facts.ts';
import { blockStep, focus } from './pointing.ts';
import { reducedMotion } from './theme.ts';

/** Going back is a rewind, not a second showing. */
const REWIND_SECONDS = 0.3;
/** So far into a step, its words show and its picture has not yet moved. */
const OUTSET = 1e-6;
/** The chapters whose picture can be set up without its outcome, and where that then begins. */
const OUTCOME_AT: Partial<Record<Chapter, number>> = { shift: 0.85, blocks: 0.2, repair: 0.2 };

/** Step `i` plays from time `i - 1` to `i`. */
export const time = signal(0);
export const playing = signal(false);
export const speed = signal(1);
export const lastStep = computed((): number => steps.value.length - 1);
export const step = computed((): number => Math.min(Math.ceil(time.value), lastStep.value));
export const chapter = computed((): Chapter => steps.value[step.value].chapter);

/** Whether the step waits, under Predict, with its outcome hidden. */
export const isGuessing = signal(false);
/** The last step whose outcome the picture shows. No word or number may run ahead of it. */
export const finishedStep = computed((): number =>
  isGuessing.value ? step.value - 1 : Math.min(Math.floor(time.value), lastStep.value),
);
/** Whether the user has turned from watching to drawing. */
export const isDrawing = signal(false);

let frame = 0;
/** The step that a single move is heading for. */
let heading: number | undefined;

function stop(): void {
  cancelAnimationFrame(frame);
  heading = undefined;
  playing.value = false;
}

/** Rests at the end of a step: on the way there, a lattice passes shifts that the run never uses. */
export function pause(): void {
  batch((): void => {
    if (playing.peek() || heading !== undefined) time.value = heading ?? step.peek();
    stop();
  });
}

/** To any time, from which playback must then move on, unless the picture is still a step's. */
function jump(to: number): void {
  batch((): void => {
    stop();
    focus.value = blockStep.value = undefined;
    isGuessing.value = isDrawing.value = false;
    time.value = Math.max(0, Math.min(to, lastStep.value));
  });
}

/** To the end of the nearest step. */
export function seek(to: number): void {
  jump(Math.round(to));
}

/** Calls `advance` with the seconds since the last frame, until it returns false. */
function animate(advance: (seconds: number) => boolean): void {
  let before = performance.now();
  const tick = (): void => {
    const now = performance.now();
    // A hidden tab gets no frames, and should not skip ahead when it returns.
    const seconds = Math.min(now - before, 250) / 1000;
    before = now;
    if (advance(seconds)) frame = requestAnimationFrame(tick);
    else stop();
  };
  frame = requestAnimationFrame(tick);
}

/** Moves toward the end of step `to`. False once it is there. */
function approach(to: number, seconds: number): boolean {
  const now = time.value;
  if (reducedMotion.value) time.value = to;
  else if (to < now) time.value = Math.max(to, now - seconds / REWIND_SECONDS);
  else time.value = Math.min(to, now + (seconds * speed.value) / (steps.value[to]?.seconds ?? 0.1));
  return time.value !== to;
}

/** Plays on from here, or from the start if playback is at its end. Stops after step `until`. */
export function play(until: number = Number.POSITIVE_INFINITY): void {
  jump(time.value >= lastStep.value ? 0 : time.value);
  playing.value = true;
  let resting = 0;
  animate((seconds: number): boolean => {
    const end = Math.min(until, lastStep.value);
    resting -= seconds * speed.value;
    const next = Math.floor(time.value) + 1;
    if (resting <= 0 && next <= end && !approach(next, seconds)) {
      resting = explorer.rest(next) + (reducedMotion.value ? steps.value[next].seconds : 0);
    }
    return time.value < end;
  });
}

export function togglePlay(): void {
  if (playing.value) pause();
  else play();
}

/** Plays step `to` alone, or rewinds to its end. */
export function moveTo(to: number): void {
  const end = Math.max(0, Math.min(to, lastStep.value));
  jump(Math.max(end - 1, Math.min(time.value, end + 1)));
  heading = end;
  animate((seconds: number): boolean => approach(end, seconds));
}

/** Under Predict, one press sets the next step up, and another shows its outcome. */
export function stepForward(): void {
  const next = (heading ?? Math.floor(time.value)) + 1;
  batch((): void => {
    if (isGuessing.value) {
      const guessed = step.value;
      jump(guessed - 1 + (OUTCOME_AT[chapter.value] ?? OUTSET));
      moveTo(guessed);
    } else if (predicts.value && next <= lastStep.value) {
      if (steps.value[next].chapter in OUTCOME_AT) moveTo(next);
      else jump(next - 1 + OUTSET);
      time.value = Math.max(time.value, next - 1 + OUTSET);
      isGuessing.value = true;
    } else {
      moveTo(next);
    }
  });
}

export function stepBack(): void {
  // A rewind would show what is still to be guessed.
  if (isGuessing.value) seek(step.value - 1);
  else moveTo((heading ?? step.value) - 1);
}

/** Where playback stands, in terms that outlast a change in the number of steps. */
export interface Place {
  chapter: Chapter;
  offset: number;
}

/** The numbers of a chapter's steps. */
export function stepsOf(wanted: Chapter): number[] {
  return steps.value.flatMap(({ chapter }: StepInfo, at: number): number[] =>
    chapter === wanted ? [at] : [],
  );
}

export function currentPlace(): Place {
  return { chapter: chapter.value, offset: step.value - stepsOf(chapter.value)[0] };
}

/** The step nearest to `place`; the last, if this run has no such chapter. */
export function stepAt({ chapter, offset }: Place): number {
  const numbers = stepsOf(chapter);
  return numbers[Math.min(offset, numbers.length - 1)] ?? lastStep.value;
}
