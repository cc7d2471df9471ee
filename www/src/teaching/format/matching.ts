// Finds the same question in two versions of a lesson, so that its answer can be carried over.
import type { Answer } from './answers.ts';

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
  /** False if the words were changed, and are only alike. */
  isCertain: boolean;
}

/** Two texts that share this much of their pairs of letters differ by a correction. */
const ALIKE = 0.7;

/** Dice's coefficient on pairs of letters: 1 for equal texts, and near 0 for unrelated ones. */
function likeness(a: string, b: string): number {
  if (a === b) return 1;
  const pairsOf = (text: string): Set<string> =>
    new Set(
      [...` ${text}`].map((letter, at, all) => (letter + (all[at + 1] ?? ' ')).toLowerCase()),
    );
  const [first, second] = [pairsOf(a), pairsOf(b)];
  const shared = [...first].filter((pair) => second.has(pair)).length;
  return (2 * shared) / (first.size + second.size);
}

function isAlike(a: string, b: string): boolean {
  return likeness(a, b) >= ALIKE;
}

type Test = (a: QuestionOutline, b: QuestionOutline) => boolean;

const sameOptions: Test = (a, b) => String(a.options?.toSorted()) === String(b.options?.toSorted());
const sameWords: Test = (a, b) => a.title === b.title && a.ask === b.ask;

/** From the strictest test to the loosest, each for the questions that are still left. */
export function matchQuestions(earlier: Outline, later: Outline): Match[] {
  const isAlone = (question: QuestionOutline, { questions }: Outline): boolean =>
    !questions.some((other) => other !== question && isAlike(other.ask, question.ask));
  const isIdentical: Test = (a, b) =>
    sameWords(a, b) && a.text === b.text && a.drawing === b.drawing && sameOptions(a, b);
  const tests: [Test, isCertain: boolean][] = [
    [(a, b) => isIdentical(a, b) && a.id === b.id, true],
    [isIdentical, true],
    [(a, b) => sameWords(a, b) && a.text === b.text && a.drawing === b.drawing, true],
    [(a, b) => sameWords(a, b) && a.text === b.text, true],
    [(a, b) => sameWords(a, b) && a.drawing === b.drawing, false],
    [(a, b) => a.title === b.title && isAlike(a.ask, b.ask), false],
    [(a, b) => a.ask === b.ask && isAlike(a.title, b.title), false],
    [(a, b) => isAlike(a.ask, b.ask) && isAlone(a, earlier) && isAlone(b, later), false],
  ];
  const [left, right] = [new Set(earlier.questions), new Set(later.questions)];
  const matches: Match[] = [];
  for (const [test, isCertain] of tests) {
    const fits: Test = (a, b) => a.shape === b.shape && test(a, b);
    for (const from of left) {
      const [to, rival] = [...right].filter((other) => fits(from, other));
      if (!to || rival || [...left].some((other) => other !== from && fits(other, to))) continue;
      matches.push({ from, to, isCertain });
      left.delete(from);
      right.delete(to);
    }
  }
  return matches;
}

/** Whether one is a correction of the other, and not a lesson that borrows a question. */
export function isSameLesson(earlier: Outline, later: Outline, matches: Match[]): boolean {
  if (earlier.title === later.title) return matches.length > 0;
  const unchanged = matches.filter(({ from, to }) => from.drawing === to.drawing);
  const numbersIn = ({ title }: Outline): string => String(title.match(/\d+/g));
  // "Week 4" may well ask what "Week 3" did.
  if (numbersIn(earlier) !== numbersIn(later)) return false;
  return 2 * unchanged.length > Math.max(earlier.questions.length, later.questions.length);
}

/** The place that an option has in the later version, if it is still there. */
function placeOfOption(at: number, before: string[], after: string[]): number | undefined {
  if (!(at in before)) return undefined;
  if (after[at] === before[at]) return at;
  if (after.includes(before[at])) return after.indexOf(before[at]);
  const [gone, fresh] = [
    before.filter((say) => !after.includes(say)),
    after.filter((say) => !before.includes(say)),
  ];
  const closest = (say: string, among: string[]): string | undefined =>
    among.toSorted((a, b) => likeness(say, b) - likeness(say, a))[0];
  const heir = closest(before[at], fresh);
  if (heir === undefined || closest(heir, gone) !== before[at]) return undefined;
  // A short option is changed a lot by one letter, so its place speaks for it too.
  const least = after[at] === heir ? ALIKE / 2 : ALIKE;
  return likeness(before[at], heir) >= least ? after.indexOf(heir) : undefined;
}

/** The answer as the later question takes it; nothing, if the chosen option has gone. */
export function carried(answer: Answer, { from, to }: Match): Answer | undefined {
  if (!from.options || !to.options || !answer.value) return answer;
  const at = placeOfOption(Number(answer.value[0]), from.options, to.options);
  return at === undefined ? undefined : { ...answer, value: [at] };
}
