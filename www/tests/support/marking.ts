// Marks a class in Node, as the dialog does.
import { packLesson } from '../../src/teaching/files/packed-lesson.ts';
import { packWork } from '../../src/teaching/format/answers.ts';
import type { LessonFile } from '../../src/teaching/format/lesson.ts';
import { type MarkedClass, markClass } from '../../src/teaching/marking/class.ts';
import { ofLesson } from '../../src/teaching/marking/exercises.ts';
import { readHandIns, type Source } from '../../src/teaching/marking/hand-ins.ts';
import { Judge } from '../../src/teaching/marking/judge.ts';
import { pastedSource, sourceToFill } from '../../src/teaching/marking/sources.ts';
import { OffscreenSolver } from '../../src/teaching/screens/offscreen-solver.ts';
import { Lane } from '../../src/worker/lane.ts';

const atOnce = async () => {};

/** Without a lesson, against the exercise in the first link. */
export async function marked(lesson: LessonFile | undefined, ...given: (string | Source)[]) {
  const sources = given.map((own) => (typeof own === 'string' ? pastedSource(own) : own));
  const handIns = await readHandIns(sources, atOnce);
  const key = lesson ? ofLesson(lesson) : handIns[0].handed.exercise;
  const judge = new Judge(new OffscreenSolver(new Lane()), atOnce, new Map());
  const gradebook = sourceToFill(sources)?.gradebook;
  return { ...(await markClass(key, handIns, judge, gradebook)), gradebook };
}

export const marksOf = ({ rows }: MarkedClass) =>
  rows.map(({ script }) => script && `${script.score ?? '?'} / ${script.outOf}`);

export const notesOf = ({ rows }: MarkedClass) => rows.map(({ notes }) => notes.join(' '));

/** With an answer for each screen in turn. */
export function handIn(lesson: LessonFile, name: string, values: unknown[][]): string {
  const answers = Object.fromEntries(values.map((value, at) => [at + 1, { value }]));
  return `https://maths.example.edu/hitseg/#lesson=${packLesson(lesson)}&answers=${packWork({ name, answers })}`;
}
