// Puts a screen's drawing on the canvas, and the solver's numbers in its text.
import { exampleDrawing, type Mark, type Question, sketchDrawing } from '../../wasm/hitseg.js';
import { openDrawing, origin } from '../state/actions.ts';
import { explorer } from '../state/engine.ts';
import { params, setParams } from '../state/params.ts';
import { status } from '../state/solving.ts';
import { Lane } from '../worker/lane.ts';
import type { Choice, Drawing, LessonFile, Screen, ScreenMark } from './format.ts';

/** A screen with every number filled in. They are read once, since the learner may move on from them. */
export interface Staged {
  screen: Screen;
  marks: Mark[];
  question?: Question;
  /** For each choice, whether it is right. */
  truths: boolean[];
  step: number;
  from?: number;
  after?: number;
  row?: number;
}

/** A drawing that is fit for a lesson takes a moment; this only ends the wait for one that is not. */
const OPTIMUM_SECONDS = 30;

const lane = new Lane();

function bytesOf(drawing: Drawing, title: string): Uint8Array {
  if ('example' in drawing) return exampleDrawing(drawing.example);
  const { grid, segments, masses = '', shifts = '', options } = drawing;
  return sketchDrawing(title, String(grid), segments, String(masses), String(shifts), {
    seed: 1,
    ...options,
  });
}

function filledIn(screen: Screen): Screen {
  const fill = (_: string, query: string): string => explorer.lessonText(query);
  const revive = (_: string, value: unknown): unknown =>
    typeof value === 'string' ? value.replace(/\[\[(.+?)\]\]/g, fill) : value;
  return JSON.parse(JSON.stringify(screen), revive);
}

function markOf({ style, ink, points = '', segments = '' }: ScreenMark): Mark {
  return {
    style,
    ink,
    points: [...explorer.lessonPoints(points)],
    segments: [...explorer.lessonSegments(segments)],
  };
}

/** `undefined` if something else was opened meanwhile. Throws if the file is wrong about its drawing. */
export async function stage(lesson: LessonFile, at: number): Promise<Staged | undefined> {
  const drawing = lesson.screens
    .slice(0, at + 1)
    .findLast((s: Screen): unknown => s.drawing)?.drawing;
  if (!drawing) throw new Error('The lesson’s first screen needs a drawing');
  const { lesson: name, screen: number } = params.peek();
  const opening = { params: { lesson: name, screen: number }, at: 0 };
  if (!(await openDrawing(bytesOf(drawing, lesson.title), { kind: 'lesson', name }, opening))) {
    const outcome = status.peek();
    if (outcome.kind === 'failed') throw new Error(outcome.cause);
    return undefined;
  }
  const opened = origin.peek();
  const best = await lane.call('findOptimum', [explorer.snapshot() as Uint8Array, OPTIMUM_SECONDS]);
  if (origin.peek() !== opened) return undefined;
  if (best.proved) explorer.setOptimum(Uint32Array.from(best.points));
  const screen = filledIn(lesson.screens[at]);
  const untrue = screen.claims?.find((claim: string): boolean => !explorer.lessonClaim(claim));
  if (untrue) throw new Error(`This screen claims that ${untrue}, and the solver disagrees`);
  if (screen.point) setParams({ point: String(explorer.lessonPoints(screen.point)[0]) });
  const stepOf = (phrase?: string): number | undefined =>
    phrase === undefined ? undefined : explorer.lessonStep(phrase);
  return {
    screen,
    marks: screen.marks?.map(markOf) ?? [],
    question: screen.task === undefined ? undefined : explorer.lessonQuestion(screen.task),
    truths:
      screen.choices?.map(({ when }: Choice): boolean => !!when && explorer.lessonClaim(when)) ??
      [],
    step: stepOf(screen.step) ?? 0,
    from: stepOf(screen.from),
    after: stepOf(screen.after),
    row: screen.slide === undefined ? undefined : explorer.lessonRow(screen.slide),
  };
}
