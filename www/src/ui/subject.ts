// What a figure is about. It is the canvas, unless the figure is rendered for paper.
import { computed } from '@preact/signals';
import { createContext } from 'preact';
import { useContext, useLayoutEffect } from 'preact/hooks';
import type { Cheapest, Explorer, Mark, RunSummary } from '../../wasm/hitseg.js';
import { type Panel, panel } from '../state/activity.ts';
import { explorer } from '../state/engine.ts';
import { drawingVersion, options, run } from '../state/facts.ts';
import { optimum } from '../state/optimum.ts';
import { status } from '../state/solving.ts';
import { setMarks } from '../state/view.ts';

export interface Subject {
  board: Explorer;
  /** A new object whenever the board's shifts change. */
  run?: RunSummary;
  /** Changes with the masses and with how they are rounded. Missing while they are unsolved. */
  massesKey?: string;
  optimum?: Cheapest;
  /** What the reader has chosen, such as the point. */
  panel: Panel;
  /** Only then is there a playback to move, and a pointer to follow. */
  isOnCanvas: boolean;
  setMarks: (layer: string, marks: Mark[]) => void;
  /** Says that the figure is unfinished, until what this returns is called. */
  beginWork?: () => () => void;
}

const massesKey = computed((): string | undefined => {
  if (status.value.kind !== 'solved') return undefined;
  const { spread, gap } = options.value;
  return JSON.stringify([drawingVersion.value, run.value?.primary, spread, gap]);
});

/** These are getters, so that a component follows only the signals that it reads. */
const CANVAS: Subject = {
  get board(): Explorer {
    return explorer;
  },
  get run(): RunSummary | undefined {
    return run.value;
  },
  get massesKey(): string | undefined {
    return massesKey.value;
  },
  get optimum(): Cheapest | undefined {
    return optimum.value;
  },
  get panel(): Panel {
    return panel.value;
  },
  isOnCanvas: true,
  setMarks,
};

export const About = createContext(CANVAS);

export function useSubject(): Subject {
  return useContext(About);
}

/** Makes paper wait for this component while it is working. */
export function useWorking(isWorking: boolean): void {
  const { beginWork } = useSubject();
  useLayoutEffect(
    (): (() => void) | undefined => (isWorking ? beginWork?.() : undefined),
    [isWorking],
  );
}
