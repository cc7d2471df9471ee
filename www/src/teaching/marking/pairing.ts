// How the version in a student's link corresponds to the lecturer's, which is the answer key.
import { decisionOn, wasShared } from '../../storage/marking.ts';
import { digestOf } from '../files/identities.ts';
import { letterOf } from '../format/lesson.ts';
import {
  heirOfOption,
  identityOf,
  isSameLesson,
  type Match,
  matchQuestions,
} from '../format/matching.ts';
import { type Asked, type Exercise, nameOf } from './exercises.ts';

/** What only the lecturer can tell. It is asked once for the whole class, and the reply is kept. */
export interface Doubt {
  /** What the decision is stored under. */
  subject: string;
  /** Plain text. It follows "3 students". */
  words: string;
  /** Each one's value and its words, with the likeliest first. */
  replies: [string, string][];
  decision?: string;
}

/** A question of the student's version that is, or may be, a given one of the key's. */
export interface Counterpart {
  asked: Asked;
  doubt?: Doubt;
  /** Whether it waits for the lecturer's decision. */
  isOpen?: boolean;
}

export interface Pairing {
  copy: Exercise;
  isShared: boolean;
  /** For each of the key's questions. Only open ones come several at a time. */
  counterparts: Counterpart[][];
  /** The questions in doubt that are not, or not yet, any of the key's. */
  unplaced: Counterpart[];
}

const YES_OR_NO: Doubt['replies'] = [
  ['yes', 'Yes'],
  ['no', 'No'],
];
const NONE = 'none';
const LONGEST_QUOTE = 120;

function doubtOn(topic: string, about: unknown, words: string, replies: Doubt['replies']): Doubt {
  const subject = `${topic}.${digestOf(about)}`;
  const [decision] = replies.find(([value]) => value === decisionOn(subject)) ?? [];
  return { subject, words, replies, decision };
}

function quoted(words: string): string {
  const plain = words.replace(/\{\{(.*?)(?:\|.*?)?\}\}|\*\*/g, '$1');
  return `“${plain.slice(0, LONGEST_QUOTE)}${plain.length > LONGEST_QUOTE ? '…' : ''}”`;
}

/** Whether the copy is a version of the key, and not last week's homework. */
export function isVersionOf(key: Exercise, copy: Exercise): boolean {
  if (key.challenge || copy.challenge) return key.challenge === copy.challenge;
  return key.title === copy.title || isSameLesson(copy, key, matchQuestions(copy, key));
}

/** For a lesson with another title that has some of the key's questions. */
export function doubtOnLesson(key: Exercise, copy: Exercise): Doubt | undefined {
  if (key.challenge || copy.challenge || matchQuestions(copy, key).length === 0) return undefined;
  const words = `answered ${quoted(nameOf(copy))}. Is that this lesson under another title?`;
  return doubtOn('lesson', [copy.title, key.title], words, YES_OR_NO);
}

/** For a version that differs in these ways, and that is not known to have been shared. */
export function doubtOnVersion(copy: Exercise, differences: string[] = []): Doubt {
  const which =
    differences.length > 0 ? `a version with ${differences.join('; ')}` : 'another version';
  const words = `had ${which}. Did you share it?`;
  return doubtOn('version', copy.version, words, YES_OR_NO);
}

function doubtOnQuestion(asked: Asked, candidates: Asked[]): Doubt {
  const reply = (own: Asked): [string, string] => [
    identityOf(own) ?? '',
    `${own.number}. ${own.title}: ${quoted(own.ask)}`,
  ];
  const replies: Doubt['replies'] = [...candidates.map(reply), [NONE, 'None of them']];
  const words = `answered ${quoted(asked.ask)} on screen ${asked.number}, ${quoted(asked.title)}. Which question is that now?`;
  const about = [asked.impliedUid, candidates.map(({ impliedUid }) => impliedUid).sort()];
  return doubtOn('question', about, words, replies);
}

/** The place of a chosen option in the key's question. It is missing if that has gone, or is in doubt. */
export function optionNow(at: number, from: Asked, to: Asked): { at?: number; doubt?: Doubt } {
  const heir = heirOfOption(at, from, to);
  if (heir.isCertain) return heir;
  const [before, after] = [from.options ?? [], to.options ?? []];
  const replies = [...after.keys()]
    .filter((place: number): boolean => !before.includes(after[place]))
    .sort((a: number, b: number): number => Number(b === heir.at) - Number(a === heir.at))
    .map((place): [string, string] => [
      String(place),
      `${letterOf(place)}: ${quoted(after[place])}`,
    ]);
  const words = `chose ${quoted(before[at])} in question ${to.number}. Which option is that now?`;
  const about = [identityOf(to), before[at], after];
  const doubt = doubtOn('option', about, words, [...replies, [NONE, 'None of them']]);
  const isChosen = doubt.decision !== undefined && doubt.decision !== NONE;
  return { at: isChosen ? Number(doubt.decision) : undefined, doubt };
}

export function pair(key: Exercise, copy: Exercise): Pairing {
  const isRecorded =
    copy.version === key.version || key.shared.includes(copy.version) || wasShared(copy.version);
  const isShared = isRecorded || doubtOnVersion(copy).decision === 'yes';
  if (key.challenge) {
    return { copy, isShared, counterparts: [[{ asked: copy.questions[0] }]], unplaced: [] };
  }
  const matches = matchQuestions(copy, key);
  const certain = matches.filter(({ isCertain }: Match): boolean => isCertain);
  const counterparts = key.questions.map((own: Asked): Counterpart[] =>
    certain.filter(({ to }) => to === own).map(({ from }) => ({ asked: from as Asked })),
  );
  const free = key.questions.filter((_: Asked, at: number): boolean => !counterparts[at][0]);
  const doubted = copy.questions.flatMap((asked: Asked): [Asked, Asked[], Doubt][] => {
    const match = matches.find(({ from }: Match): boolean => from === asked);
    // The lecturer deleted it, since its identity would have survived any other edit.
    const isDeleted = !match && isRecorded && !!asked.uid;
    const candidates = free
      .filter((own: Asked): boolean => own.shape === asked.shape && !(isDeleted && own.uid))
      .sort((a: Asked, b: Asked): number => Number(b === match?.to) - Number(a === match?.to));
    if (match?.isCertain || candidates.length === 0) return [];
    return [[asked, candidates, doubtOnQuestion(asked, candidates)]];
  });
  const claimants = (decision: string): number =>
    doubted.filter(([, , doubt]) => doubt.decision === decision).length;
  const unplaced: Counterpart[] = [];
  for (const [asked, candidates, doubt] of doubted) {
    if (doubt.decision === NONE) unplaced.push({ asked, doubt });
    // Two questions cannot both be the same one, so both stay open.
    const isOpen = !doubt.decision || claimants(doubt.decision) > 1;
    for (const own of doubt.decision === NONE ? [] : candidates) {
      const identity = identityOf(own) ?? '';
      const fits = isOpen ? claimants(identity) !== 1 : doubt.decision === identity;
      if (fits) counterparts[key.questions.indexOf(own)].push({ asked, doubt, isOpen });
    }
    if (isOpen) unplaced.push({ asked, doubt, isOpen });
  }
  return { copy, isShared, counterparts, unplaced };
}

/** What a student's copy allows or shows, and the lecturer's does not. */
export function advantagesOf(key: Exercise, { copy, counterparts }: Pairing): string[] {
  const showsMore = [...copy.disclosures].some((shown) => !key.disclosures.has(shown));
  const fixesMore = key.questions.some(({ screen }: Asked, at: number): boolean =>
    counterparts[at].some(({ asked }) => asked.screen.vary && asked.screen.vary !== screen.vary),
  );
  return [
    copy.hints && !key.hints && 'hints switched on',
    copy.solutions && !key.solutions && 'solution switched on',
    key.variants && (!copy.variants || fixesMore) && 'variants switched off',
    showsMore && !key.solutions && "more of the solver's results shown",
  ].filter((words: string | false): words is string => !!words);
}
