// Which exercise the links are marked against. Nothing is signed, so it must be the lecturer's own.

import { currentAddress } from '../../address/history.ts';
import { latestOf } from '../../saving/saving.ts';
import { openLesson } from '../../state/activity.ts';
import { count } from '../../ui/numbers.ts';
import { lessonIn } from '../files/names.ts';
import { listLessons } from '../files/saved-lessons.ts';
import {
  alterations,
  counterparts,
  type Exercise,
  nameOf,
  ofChallenge,
  ofLesson,
} from './exercises.ts';
import type { Submission } from './submissions.ts';

export interface Original {
  /** It stays the same while more links are pasted. */
  key: string;
  label: string;
  exercise: Exercise;
  /** False if it was only found in the links. */
  isOwn: boolean;
}

const MOST_VERSIONS = 20;

function versionsIn(submissions: Submission[]): Original[] {
  const versions = new Map<string, { exercise: Exercise; lines: number[] }>();
  for (const { handed, line } of submissions) {
    if (!handed) continue;
    const { exercise } = handed;
    const { hints, solutions, wording, questions } = exercise;
    const key = `${hints} ${solutions} ${wording} ${exercise.challenge && questions[0].identity}`;
    const version = versions.get(key) ?? { exercise, lines: [] };
    version.lines.push(line);
    versions.set(key, version);
  }
  type Version = NonNullable<ReturnType<typeof versions.get>>;
  const commonest = [...versions.values()].sort(
    (a: Version, b: Version): number => b.lines.length - a.lines.length,
  );
  return commonest.slice(0, MOST_VERSIONS).map(({ exercise, lines }: Version): Original => {
    const label = `${nameOf(exercise)} (as in ${count(lines.length, 'link')}, from line ${lines[0]})`;
    return { key: `line ${lines[0]}`, label, exercise, isOwn: false };
  });
}

async function ownExercises(commonest: Exercise | undefined): Promise<Original[]> {
  const own: Original[] = [];
  const add = (key: string, where: string, exercise: Exercise): unknown =>
    own.push({ key, label: `${nameOf(exercise)} (${where})`, exercise, isOwn: true });
  const address = currentAddress();
  if (openLesson.value) add('open', 'open now', ofLesson(openLesson.value.file));
  else if (address?.data && commonest?.challenge) {
    // What was offered was chosen in the Share dialog, and only the links remember it.
    const { challenge, hints, solutions } = commonest;
    const open = ofChallenge({ data: address.data, challenge });
    add('open', 'the open drawing', { ...open, hints, solutions });
  }
  for (const { key } of await listLessons()) {
    const saved = key === openLesson.value?.savedAs ? undefined : await latestOf(key);
    try {
      if (saved) add(key, 'saved here', ofLesson(lessonIn(saved)));
    } catch {
      // One that a newer release saved must not hide the others.
    }
  }
  return own;
}

/** The likeliest first. */
export async function originalsFor(submissions: Submission[]): Promise<Original[]> {
  const versions = versionsIn(submissions);
  const likeness = ({ exercise, key }: Original): number => {
    const alike = ({ exercise: copy }: Original, at: number): number => {
      const shared = counterparts(exercise, copy).filter(Boolean).length;
      const isSame = alterations(exercise, copy).length === 0;
      return (Number(isSame) + shared + Number(copy.title === exercise.title)) / (at + 1);
    };
    const sum = versions.map(alike).reduce((a: number, b: number): number => a + b, 0);
    // Even if nothing is left of it in the links, a lecturer's open lesson is what they mean.
    return sum + (key === 'open' && openLesson.value?.savedAs ? 0.001 : 0);
  };
  const own = await ownExercises(versions[0]?.exercise);
  const scores = new Map(own.map((one: Original): [Original, number] => [one, likeness(one)]));
  const scoreOf = (one: Original): number => scores.get(one) ?? 0;
  const related = own
    .filter(scoreOf)
    .sort((a: Original, b: Original): number => scoreOf(b) - scoreOf(a));
  return [...related, ...versions, ...own.filter((one: Original): boolean => !scoreOf(one))];
}
