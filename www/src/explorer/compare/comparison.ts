// Runs the methods one after another in a worker, and keeps their entries until the drawing changes.
import { batch, computed, signal } from '@preact/signals';
import { Explorer, type Method, type Progress, type Standings } from '../../../wasm/hitseg.js';
import { explorer } from '../../state/engine.ts';
import { drawing, drawingVersion, options, run } from '../../state/facts.ts';
import { causeOf } from '../../state/messages.ts';
import { lastStep, seek } from '../../state/playback.ts';
import { rememberPlace, showRun } from '../../state/solving.ts';
import { Cancelled, Lane } from '../../worker/lane.ts';
import { METHODS } from '../playback/methods.ts';

/** A method's standing and run as bytes, or why it has none. */
export type Outcome = { entry: Uint8Array } | { failure: string };
type Outcomes = Partial<Record<Method, Outcome>>;

export const ALL_METHODS = Object.keys(METHODS) as Method[];

/** The time limit of each search. */
export const seconds = signal(3);
export const working = signal<{ method: Method; progress?: Progress } | undefined>(undefined);

/** Everything that the methods depend on. The seed is left out, so that new shifts keep the table. */
export const subject = computed((): string => {
  const { direction, primary, swap, gap, spread } = options.value;
  return JSON.stringify([
    drawingVersion.value,
    seconds.value,
    direction,
    primary,
    swap,
    gap,
    spread,
  ]);
});

const kept = signal<{ subject: string; outcomes: Outcomes }>({ subject: '', outcomes: {} });
const lane = new Lane();

export const outcomes = computed(
  (): Outcomes => (kept.value.subject === subject.value ? kept.value.outcomes : {}),
);

export const standings = computed((): Standings => {
  const entries = (outcome: Outcome): Uint8Array[] => ('entry' in outcome ? [outcome.entry] : []);
  return Explorer.standings(Object.values(outcomes.value).flatMap(entries));
});

export function applies(method: Method): boolean {
  return method !== 'local-search' || drawing.value.unweighted;
}

export const waiting = computed((): Method[] =>
  ALL_METHODS.filter((method: Method): boolean => applies(method) && !outcomes.value[method]),
);

/** Runs the methods that have no outcome yet. */
export async function compare(): Promise<void> {
  const snapshot = waiting.value.length > 0 && explorer.snapshot();
  if (!snapshot) return;
  const started = subject.value;
  for (const method of waiting.value) {
    working.value = { method };
    const onProgress = (progress: Progress): void => {
      working.value = { method, progress };
    };
    let outcome: Outcome;
    try {
      outcome = {
        entry: await lane.call('enterMethod', [snapshot, method, seconds.value], onProgress),
      };
    } catch (error) {
      if (error instanceof Cancelled) return;
      outcome = { failure: causeOf(error) };
    }
    if (subject.value !== started) break;
    record(method, outcome);
    if (method === 'round') followShifts();
  }
  working.value = undefined;
}

/** Gives Random shifts the run that is on the canvas. It keeps that when another method is shown. */
export function followShifts(): void {
  const outcome = outcomes.value.round;
  const entry = outcome && 'entry' in outcome && explorer.followShifts(outcome.entry);
  if (entry) record('round', { entry });
}

function record(method: Method, outcome: Outcome): void {
  kept.value = { subject: subject.value, outcomes: { ...outcomes.value, [method]: outcome } };
}

export function stop(): void {
  lane.cancel();
  working.value = undefined;
}

/** Puts a method's answer on the drawing, at its last step. */
export function show(method: Method): void {
  followShifts();
  const outcome = outcomes.value[method];
  if (!outcome || !('entry' in outcome) || !explorer.isSolved()) return;
  batch((): void => {
    rememberPlace();
    explorer.showEntry(outcome.entry);
    showRun();
    seek(lastStep.value);
  });
}

/** Given masses that are not optimal must not pass for the LP. */
export const areMassesAboveLp = computed(
  (): boolean => drawing.value.givenMasses && (run.value?.gap ?? 0) > 0,
);
