// From a lesson and a student's ID to that student's drawings. Rust chooses them, in a worker.
import { fingerprints, type Needs, type ScreenVariant } from '../../../wasm/hitseg.js';
import type { Lane } from '../../worker/lane.ts';
import { answerTo, type Work } from '../format/answers.ts';
import { bytesOf } from '../format/drawings.ts';
import { type LessonFile, screenIds, type WholeScreen, wholeScreens } from '../format/lesson.ts';
import { hasQuestion } from '../questions/kinds.ts';
import { needsOf } from './needs.ts';
import { drawingOfStamp } from './stamps.ts';

export interface Variant {
  lesson: LessonFile;
  /** By the screen's id. An answer carries its screen's. */
  stamps: Record<string, string>;
}

const MOST_REMEMBERED = 500;

/** It spares a search when only the words change, or another drawing does. */
const remembered = new Map<string, ScreenVariant[]>();

/** The places of the screens that have the same points and segments, where one of them asks something. */
function groupsOf(screens: WholeScreen[]): number[][] {
  const groups = new Map<number, number[]>();
  for (const [at, { drawing }] of screens.entries()) {
    try {
      const { layout } = fingerprints(bytesOf(drawing));
      groups.set(layout, [...(groups.get(layout) ?? []), at]);
    } catch {
      // The player says what is wrong with it, on its own screen.
    }
  }
  return [...groups.values()].filter((places) => places.some((at) => hasQuestion(screens[at])));
}

async function chosenFor(student: string, needs: Needs[], lane: Lane): Promise<ScreenVariant[]> {
  const key = JSON.stringify([student, needs]);
  const chosen = remembered.get(key) ?? (await lane.call('chooseVariants', [student, needs]));
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(key, chosen);
  return chosen;
}

/** For each screen, unless nothing is asked on its drawing. `answered` has the stamps to keep. */
export async function screenVariants(
  screens: WholeScreen[],
  student: string,
  lane: Lane,
  answered: (string | undefined)[] = [],
): Promise<(ScreenVariant | undefined)[]> {
  const variants = screens.map((): ScreenVariant | undefined => undefined);
  for (const places of groupsOf(screens)) {
    const needs = places.map((at): Needs => ({ ...needsOf(screens[at]), stamp: answered[at] }));
    for (const [which, own] of (await chosenFor(student, needs, lane)).entries()) {
      variants[places[which]] = own;
    }
  }
  return variants;
}

/** A question that `work` has answered keeps the variant that it was answered on. */
export async function variantOf(
  lesson: LessonFile,
  student: string,
  lane: Lane,
  work: Work = { answers: {} },
): Promise<Variant> {
  const [ids, screens] = [screenIds(lesson.screens), wholeScreens(lesson)];
  const answered = ids.map((id) => answerTo(work, id).variant);
  const variants = await screenVariants(screens, student, lane, answered);
  const varied = (screen: WholeScreen, at: number): WholeScreen => {
    const stamp = variants[at]?.stamp;
    return stamp ? { ...screen, drawing: drawingOfStamp(screen.drawing, student, stamp) } : screen;
  };
  const stamps = variants.flatMap((own, at) => (own ? [[ids[at], own.stamp]] : []));
  return {
    lesson: { ...lesson, screens: screens.map(varied) },
    stamps: Object.fromEntries(stamps),
  };
}
