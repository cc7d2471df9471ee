// Which exercise the links are marked against. Nothing is signed, so it must be the lecturer's own.

import { currentAddress } from '../../address/history.ts';
import { latestOf } from '../../saving/saving.ts';
import { notebook, openLesson } from '../../state/activity.ts';
import { count } from '../../ui/numbers.ts';
import { lessonIn } from '../files/names.ts';
import { listLessons } from '../files/saved-lessons.ts';
import { matchQuestions } from '../format/matching.ts';
import { type Exercise, nameOf, ofChallenge, ofLesson } from './exercises.ts';
import type { HandIn } from './hand-ins.ts';
import { isVersionOf } from './pairing.ts';

export interface Original {
  /** It stays the same while more links are pasted. */
  key: string;
  label: string;
  exercise: Exercise;
  /** False if it was only found in a student's link. */
  isOwn: boolean;
}

interface Version {
  exercise: Exercise;
  handIns: HandIn[];
}

const MOST_VERSIONS = 20;
/** What a version counts for that has another title and some of the same questions. */
const RETITLED = 0.01;

function commonestVersions(handIns: HandIn[]): Version[] {
  const versions = new Map<string, Version>();
  for (const handIn of handIns) {
    const exercise = handIn.handed?.exercise;
    if (!exercise) continue;
    const version = versions.get(exercise.version) ?? { exercise, handIns: [] };
    version.handIns.push(handIn);
    versions.set(exercise.version, version);
  }
  const all = [...versions.values()];
  return all.sort((a, b) => b.handIns.length - a.handIns.length).slice(0, MOST_VERSIONS);
}

function fromLinks({ exercise, handIns }: Version): Original {
  const [{ place }] = handIns;
  const label = `${nameOf(exercise)} (as in ${count(handIns.length, 'link')}, from ${place})`;
  return { key: place, label, exercise: { ...exercise, shared: [] }, isOwn: false };
}

/** What is being written comes first, then what was saved last, and then a lesson's link. */
async function ownExercises(commonest: Exercise | undefined): Promise<Original[]> {
  const own = (key: string, where: string, exercise: Exercise): Original => ({
    key,
    label: `${nameOf(exercise)} (${where})`,
    exercise,
    isOwn: true,
  });
  const [lesson, address] = [openLesson.peek(), currentAddress()];
  const saved: Original[] = [];
  for (const { key } of await listLessons()) {
    const stored = key === lesson?.savedAs ? undefined : await latestOf(key);
    try {
      if (stored) saved.push(own(key, 'saved here', ofLesson(lessonIn(stored))));
    } catch {
      // One that a newer release saved must not hide the others.
    }
  }
  // A student's link may be open, and is then no more the lecturer's than the others are.
  const isStudents = !!notebook.peek()?.packed.peek() && !notebook.peek()?.receipt;
  if (lesson) {
    const open = own('open', 'open now', ofLesson(lesson.file));
    if (lesson.savedAs || lesson.isFromFile) return [open, ...saved];
    return isStudents ? saved : [...saved, open];
  }
  if (!address?.data || !commonest?.challenge || isStudents) return saved;
  // What was offered was chosen in the Share dialog, and only the links remember it.
  const { challenge, hints, solutions } = commonest;
  const open = ofChallenge({ data: address.data, challenge, hints, solutions });
  return [own('open', 'the open drawing', open), ...saved];
}

/** The likeliest first. A correction makes a lesson less like the links, so likeness does not rank. */
export async function originalsFor(handIns: HandIn[]): Promise<Original[]> {
  const versions = commonestVersions(handIns);
  const followers = ({ exercise }: Original): number => {
    const weight = ({ exercise: copy, handIns: { length } }: Version): number => {
      // Some drawing is always open, and it may have nothing to do with the challenge.
      const isUnrelated = copy.challenge && copy.version !== exercise.version;
      if (isVersionOf(exercise, copy))
        return isUnrelated && copy.title !== exercise.title ? 0 : length;
      return !copy.challenge && matchQuestions(copy, exercise).length > 0 ? RETITLED : 0;
    };
    return versions.map(weight).reduce((a: number, b: number): number => a + b, 0);
  };
  const own = await ownExercises(versions[0]?.exercise);
  const scores = new Map(own.map((one: Original): [Original, number] => [one, followers(one)]));
  const scoreOf = (one: Original): number => scores.get(one) ?? 0;
  const related = own.filter(scoreOf).sort((a, b) => scoreOf(b) - scoreOf(a));
  return [...related, ...versions.map(fromLinks), ...own.filter((one) => !scoreOf(one))];
}
