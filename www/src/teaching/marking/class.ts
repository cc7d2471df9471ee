// Marks a whole class: from the hand-ins to a row for each student, and what is left to ask.
import { type Exercise, nameOf } from './exercises.ts';
import type { Gradebook } from './gradebook/layout.ts';
import type { HandIn } from './hand-ins.ts';
import type { Judge } from './judge.ts';
import { type Column, columnsOf, Marker, type Script } from './marking.ts';
import { type Doubt, doubtOnLesson, isVersionOf, type Pairing, pair } from './pairing.ts';
import { type Student, studentsIn } from './students.ts';

export interface Row extends Student {
  /** Missing if their hand-in cannot be marked. The notes then say why. */
  script?: Script;
}

export interface MarkedClass {
  columns: Column[];
  rows: Row[];
  /** Each with the number of students that it concerns, the largest first. */
  doubts: [Doubt, number][];
}

/** How one version relates to the key. It has no pairing if it is another exercise. */
interface Relation {
  pairing?: Pairing;
  doubt?: Doubt;
}

function relate(key: Exercise, copy: Exercise): Relation {
  if (isVersionOf(key, copy)) return { pairing: pair(key, copy) };
  const doubt = doubtOnLesson(key, copy);
  return { doubt, pairing: doubt?.decision === 'yes' ? pair(key, copy) : undefined };
}

function tally(doubts: Doubt[][]): [Doubt, number][] {
  const counts = new Map<string, [Doubt, number]>();
  for (const own of doubts) {
    for (const [subject, doubt] of new Map(own.map((one) => [one.subject, one]))) {
      counts.set(subject, [doubt, (counts.get(subject)?.[1] ?? 0) + 1]);
    }
  }
  return [...counts.values()].sort(([, a], [, b]) => b - a);
}

export async function markClass(
  key: Exercise | undefined,
  handIns: HandIn[],
  judge: Judge,
  gradebook?: Gradebook,
): Promise<MarkedClass> {
  const relations = new Map<Exercise, Relation>();
  for (const { handed } of handIns) {
    const copy = handed?.exercise;
    if (key && copy && !relations.has(copy)) relations.set(copy, relate(key, copy));
  }
  const relationOf = ({ handed }: HandIn): Relation =>
    (handed && relations.get(handed.exercise)) || {};
  const students = studentsIn(handIns, (own) => !!relationOf(own).pairing, gradebook);
  const pairings = [...relations.values()].flatMap(({ pairing }: Relation) => pairing ?? []);
  const columns = key ? await columnsOf(key, pairings, judge) : [];
  const marker = key && new Marker(key, columns, judge);
  const [rows, doubts]: [Row[], Doubt[][]] = [[], []];
  for (const student of students) {
    const { handed, failure = '' } = student.counted;
    const { pairing, doubt } = relationOf(student.counted);
    const script = handed && pairing && (await marker?.mark(handed, pairing));
    const reason = handed ? `It answers another exercise, ${nameOf(handed.exercise)}.` : failure;
    rows.push({ ...student, script, notes: [...(script?.notes ?? [reason]), ...student.notes] });
    doubts.push([...(doubt ? [doubt] : []), ...(script?.doubts ?? [])]);
  }
  return { columns, rows, doubts: tally(doubts) };
}
