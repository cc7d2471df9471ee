// Finds the same question in two versions of a lesson, so that its answer can be carried over.
import type { Answer } from './answers.ts';
import { ALIKE, isAlike, isCorrection, likeness } from './likeness.ts';

/** What is remembered of a question. Browsers store it: add fields, and never change one. */
export interface QuestionOutline {
  /** Its screen's id, which its answer is kept under. */
  id: string;
  /** An answer means the same to two questions only if they have the same shape. */
  shape: string;
  /** A fingerprint of its drawing, with the weights, masses and shifts. */
  drawing: number;
  title: string;
  ask: string;
  /** A checksum of its screen's text. */
  text: number;
  options?: string[];

  /** Earlier releases stored none of the rest. */
  uid?: string;
  /** The identity that the editor would give it, if it has none. */
  impliedUid?: string;
  /** A fingerprint of its drawing without the masses and shifts. */
  weights?: number;
  /** The start of its screen's text. */
  prose?: string;
  /** Checksums of what decides the right answer, and of what its screen shows of the drawing. */
  key?: string;
  picture?: string;
  /** For each option, its identity, and a checksum of what makes it right or wrong. */
  optionUids?: string[];
  optionKeys?: string[];
}

export interface Outline {
  /** The name that this version's work is stored under. */
  version: string;
  title: string;
  /** In a lesson with variants, each student's work is stored by itself. */
  student?: string;
  questions: QuestionOutline[];
}

export interface Match {
  from: QuestionOutline;
  to: QuestionOutline;
  /** False if it has changed so much that it may be another question. */
  isCertain: boolean;
}

/** Where an option has gone in the later version. */
export interface Heir {
  /** Missing if it was removed. */
  at?: number;
  isCertain: boolean;
}

type Test = (a: QuestionOutline, b: QuestionOutline) => boolean;

/** What one of the two does not record counts as the same. */
function agreeIn(field: 'weights' | 'key' | 'picture'): Test {
  return (a, b) => a[field] === undefined || b[field] === undefined || a[field] === b[field];
}

export function identityOf({ uid, impliedUid }: QuestionOutline): string | undefined {
  return uid ?? impliedUid;
}

const sameIdentity: Test = (a, b) => !!identityOf(a) && identityOf(a) === identityOf(b);
const sameOptions: Test = (a, b) => String(a.options?.toSorted()) === String(b.options?.toSorted());
const sameWords: Test = (a, b) => a.title === b.title && a.ask === b.ask;
const sameText: Test = (a, b) => a.text === b.text;
const samePicture: Test = (a, b) => a.drawing === b.drawing && agreeIn('picture')(a, b);
const sameKey: Test = (a, b) =>
  agreeIn('key')(a, b) &&
  (a.optionKeys ?? []).every((key, place) => {
    const { at } = heirOfOption(place, a, b);
    return at === undefined || key === (b.optionKeys?.[at] ?? key);
  });
const isIdentical: Test = (a, b) =>
  sameWords(a, b) && sameText(a, b) && samePicture(a, b) && sameOptions(a, b) && sameKey(a, b);
/** Its words are the same but for their spelling, and for what was added to the text. */
const isRespelt: Test = (a, b) => {
  const { prose: before } = a;
  const isKept = before !== undefined && isCorrection(before, b.prose ?? '');
  const isExtended = before !== undefined && !!b.prose?.startsWith(before);
  return isCorrection(a.ask, b.ask) && (sameText(a, b) || isKept || isExtended);
};

/** From the strictest test to the loosest, each for the questions that are still left. */
export function matchQuestions(earlier: Outline, later: Outline): Match[] {
  const isAloneBy =
    (test: Test): Test =>
    (a, b) =>
      !earlier.questions.some((other) => other !== a && test(other, a)) &&
      !later.questions.some((other) => other !== b && test(other, b));
  const asksAlike: Test = (a, b) => isAlike(a.ask, b.ask);
  // A new key corrects a question only if its words and its drawing have stayed.
  const isUnbroken: Test = (a, b) => sameKey(a, b) || (isRespelt(a, b) && agreeIn('weights')(a, b));
  const askers = ({ questions }: Outline, { ask }: QuestionOutline): number =>
    questions.filter((other) => other.ask === ask).length;
  // An author may type a wholly new question over an old one, or move the old words elsewhere.
  const isRecognisable: Test = (a, b) =>
    isCorrection(a.ask, b.ask) ||
    ((asksAlike(a, b) || isAlike(a.title, b.title)) && askers(later, a) < askers(earlier, a));
  const isPlain: Test = (a, b) =>
    isUnbroken(a, b) && (samePicture(a, b) || isAloneBy(isRespelt)(a, b));
  const [always, never]: Test[] = [() => true, () => false];
  const byContent: [fits: Test, isCertain: Test][] = [
    [(a, b) => sameWords(a, b) && sameText(a, b) && samePicture(a, b), isPlain],
    [(a, b) => sameWords(a, b) && sameText(a, b) && a.drawing === b.drawing, isPlain],
    [(a, b) => sameWords(a, b) && sameText(a, b), isPlain],
    [(a, b) => isRespelt(a, b) && isCorrection(a.title, b.title), isPlain],
    [(a, b) => isRespelt(a, b) && samePicture(a, b) && isAloneBy(isRespelt)(a, b), sameKey],
    [(a, b) => sameWords(a, b) && a.drawing === b.drawing, never],
    [(a, b) => a.title === b.title && asksAlike(a, b), never],
    [(a, b) => a.ask === b.ask && isAlike(a.title, b.title), never],
    [(a, b) => asksAlike(a, b) && isAloneBy(asksAlike)(a, b), never],
  ];
  const tests: [fits: Test, isCertain: Test][] = [
    [sameIdentity, (a, b) => isUnbroken(a, b) && isRecognisable(a, b)],
    [(a, b) => isIdentical(a, b) && a.id === b.id, always],
    [isIdentical, always],
    // Two identities say that these are two questions, however alike they are.
    ...byContent.map(([fits, isCertain]): [Test, Test] => [
      (a, b) => !(a.uid && b.uid) && fits(a, b),
      isCertain,
    ]),
  ];
  const [left, right] = [new Set(earlier.questions), new Set(later.questions)];
  const matches: Match[] = [];
  for (const [test, isCertain] of tests) {
    const fits: Test = (a, b) => a.shape === b.shape && test(a, b);
    for (const from of left) {
      const [to, rival] = [...right].filter((other) => fits(from, other));
      if (!to || rival || [...left].some((other) => other !== from && fits(other, to))) continue;
      matches.push({ from, to, isCertain: isCertain(from, to) });
      left.delete(from);
      right.delete(to);
    }
  }
  return matches;
}

/** Whether one is a correction of the other, and not a lesson that borrows a question. */
export function isSameLesson(earlier: Outline, later: Outline, matches: Match[]): boolean {
  if (earlier.title === later.title) return matches.length > 0;
  const unchanged = matches.filter(
    ({ from, to }) => from.drawing === to.drawing || (from.weights && from.weights === to.weights),
  );
  const numbersIn = ({ title }: Outline): string => String(title.match(/\d+/g));
  // "Week 4" may well ask what "Week 3" did.
  if (numbersIn(earlier) !== numbersIn(later)) return false;
  return 2 * unchanged.length > Math.max(earlier.questions.length, later.questions.length);
}

/** Its words count first, since an author reorders options by typing them again. */
export function heirOfOption(at: number, from: QuestionOutline, to: QuestionOutline): Heir {
  const [before, after] = [from.options ?? [], to.options ?? []];
  const certainly = (place?: number): Heir => ({ at: place, isCertain: true });
  if (!(at in before)) return certainly();
  const named = to.optionUids?.indexOf(from.optionUids?.[at] ?? '') ?? -1;
  const unchanged = [named, at, after.indexOf(before[at])].find((own) => after[own] === before[at]);
  if (unchanged !== undefined) return certainly(unchanged);
  const [gone, fresh] = [
    before.filter((say) => !after.includes(say)),
    after.filter((say) => !before.includes(say)),
  ];
  const respelt = fresh.filter((say) => isCorrection(before[at], say));
  const isAlone = gone.filter((say) => isCorrection(say, respelt[0] ?? '')).length === 1;
  if (respelt.length === 1 && isAlone) return certainly(after.indexOf(respelt[0]));
  if (fresh.includes(after[named])) return certainly(named);
  if (fresh.length === 0 || (from.uid && to.uid && named < 0)) return certainly();
  const closest = (say: string, among: string[]): string =>
    among.toSorted((a, b) => likeness(say, b) - likeness(say, a))[0];
  const heir = closest(before[at], fresh);
  // A short option is changed a lot by one letter, so its place speaks for it too.
  const least = after[at] === heir ? ALIKE / 2 : ALIKE;
  const isLikely = closest(heir, gone) === before[at] && likeness(before[at], heir) >= least;
  return { at: isLikely ? after.indexOf(heir) : undefined, isCertain: false };
}

/** The answer as the later question takes it; nothing, if the chosen option has gone. */
export function carried(answer: Answer, { from, to }: Match): Answer | undefined {
  if (!from.options || !to.options || !answer.value) return answer;
  const { at } = heirOfOption(Number(answer.value[0]), from, to);
  return at === undefined ? undefined : { ...answer, value: [at] };
}
