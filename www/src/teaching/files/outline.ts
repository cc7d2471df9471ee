// What is remembered of a lesson beside its answers, to know it again after a correction.
import { strToU8 } from 'fflate';
import { type Fingerprints, fingerprints, titleOf } from '../../../wasm/hitseg.js';
import { builtInVersion, placeOfLesson } from '../format/catalogue.ts';
import { CHALLENGE_SCREEN, CHALLENGES, challengeScreen } from '../format/challenges.ts';
import { bytesOf } from '../format/drawings.ts';
import {
  type Drawing,
  type LessonFile,
  type Screen,
  screenIds,
  wholeScreens,
} from '../format/lesson.ts';
import type { Outline, QuestionOutline } from '../format/matching.ts';
import { checksum } from '../format/packed-text.ts';
import { kindOf } from '../questions/kinds.ts';
import { digestOf, impliedOptionUid, impliedUid, unrepeated } from './identities.ts';

/** Enough of a question or an option to tell it from the others. */
const MOST_CHARACTERS = 400;
const UNDRAWN: Fingerprints = { layout: 0, weights: 0, masses: 0, shifts: 0 };

const known = new WeakMap<Drawing, Fingerprints>();

export function printsOf(drawing: Drawing): Fingerprints {
  try {
    if (!known.has(drawing)) known.set(drawing, fingerprints(bytesOf(drawing)));
  } catch {
    // The player says what is wrong with it, on its own screen.
  }
  return known.get(drawing) ?? UNDRAWN;
}

function questionOf(screen: Screen, id: string, prints: Fingerprints): QuestionOutline[] {
  const kind = kindOf(screen);
  if (!kind) return [];
  const cut = (words: string = ''): string => words.slice(0, MOST_CHARACTERS);
  const { step, marks, show, point, slide, choices } = screen;
  const uids = unrepeated(choices ?? []);
  return [
    {
      id,
      shape: kind.shape(screen, prints),
      drawing: prints.shifts,
      title: screen.title,
      ask: cut(screen.ask),
      text: checksum(strToU8(screen.text ?? '')),
      options: kind.options?.(screen).map(cut),
      weights: prints.weights,
      prose: cut(screen.text),
      key: digestOf(choices ? '' : screen[kind.key]),
      picture: digestOf([step, marks, show, point, slide]),
      optionUids: choices?.map(({ say }, at) => uids[at] ?? impliedOptionUid(say)),
      optionKeys: choices?.map(({ correct, when }) => digestOf(when ?? !!correct)),
    },
  ];
}

export function questionsOf(lesson: LessonFile): QuestionOutline[] {
  const [ids, uids] = [screenIds(lesson.screens), unrepeated(lesson.screens)];
  return wholeScreens(lesson).flatMap((screen, at): QuestionOutline[] => {
    if (!kindOf(screen)) return [];
    const [question] = questionOf(screen, ids[at], printsOf(screen.drawing));
    return [{ ...question, uid: uids[at], impliedUid: impliedUid(screen, ids[at]) }];
  });
}

/** A built-in lesson keeps its screens' ids in every release, so it has only one version. */
export function lessonOutline(name: string, lesson: LessonFile): Outline {
  const { title } = lesson;
  if (placeOfLesson(name) >= 0) return { version: builtInVersion(name), title, questions: [] };
  return { version: checksum(strToU8(name)).toString(36), title, questions: questionsOf(lesson) };
}

/** `version` is given after a reload, when the student may have changed the drawing. */
export function challengeOutline(
  id: string,
  drawing: Uint8Array,
  version?: string,
): Outline | undefined {
  const challenge = CHALLENGES.get(id);
  if (!challenge) return undefined;
  const prints = fingerprints(drawing);
  const print = prints[challenge.fixes ?? 'weights'];
  return {
    version: version ?? `${id}.${print.toString(36)}`,
    title: titleOf(drawing),
    questions: questionOf(challengeScreen(id), CHALLENGE_SCREEN, { ...prints, shifts: print }),
  };
}
