// Why an answer is wrong, said of a class. Answers with the same reason form a group.
import type { Verdict } from '../../../wasm/hitseg.js';
import type { Value } from '../format/answers.ts';
import { letterOf, type Screen } from '../format/lesson.ts';
import { detailOf } from '../questions/feedback.ts';
import type { Question } from '../questions/kind.ts';
import { kindOf } from '../questions/kinds.ts';

export interface Reason {
  /** Plain text. It follows the number of students. */
  words: string;
  /** The same without its numbers, which differ between variants. */
  general: string;
  /** Prose that goes with it, such as the chosen option. */
  prose?: string;
  /** What tells it from other reasons with the same words. */
  kind?: string;
}

const TOO_EXPENSIVE = 'hit everything, but [for {yours} against {best}|not at the lowest cost]';
const DEARER_MASSES = 'gave feasible masses that cost [{yours} against {best}|too much]';
const LOW_PRICES = 'gave feasible prices that add up to [{yours} against {best}|too little]';

/**
 * By a verdict's outcome. A name in braces is one of its details, and `best` is what the solution
 * has for `yours`. Square brackets hold the words with their numbers, and without.
 */
const PHRASES: Record<string, string> = {
  missed: 'missed the segment {segment}',
  'missed-several': 'missed several segments, among them {segment}',
  spare: TOO_EXPENSIVE,
  dearer: TOO_EXPENSIVE,
  hitting: TOO_EXPENSIVE,
  'below-expected': TOO_EXPENSIVE,
  'outside-block': 'used {points}, outside the block',
  'other-row': 'picked {points}, on another line',
  'no-interval': 'picked {points}, which has mass 0',
  'tooth-overlooked': 'overlooked the lattice point in the interval of {points}',
  'tooth-at-end': 'counted the right end of the interval of {points}',
  'no-tooth': 'picked {points}, whose interval contains no lattice point',
  'already-hit': 'took {segment} to be unhit',
  'unhit-overlooked': 'overlooked that {segment} is unhit',
  short: 'gave the segment {segment} a mass below 1',
  oversupplied: DEARER_MASSES,
  'masses-dearer': DEARER_MASSES,
  overloaded: 'set prices that exceed the weight of {points}',
  slack: LOW_PRICES,
  stuck: LOW_PRICES,
  close: 'were close, but not exact',
  'too-small': 'gave a number that is too small',
  'too-large': 'gave a number that is too large',
  wrong: 'chose a shift that does not reach the goal',
  unfinished: 'did not finish',
  milder: 'found shifts that cost [{yours} against {most}|less than the worst]',
  narrower: 'drew a gap below 5/4',
  'no-gap': 'drew no gap that counts',
  unreadable: 'gave an answer that cannot be read',
};

export function reasonFor(
  verdict: Verdict,
  value: Value,
  question: Question,
  screen: Screen,
): Reason {
  const plain = (words: string, prose?: string): Reason => ({ words, general: words, prose });
  const options = kindOf(screen)?.options?.(screen);
  if (options) return plain(`chose ${letterOf(Number(value[0]))}`, options[Number(value[0])]);
  if (verdict.outcome === 'trap') {
    const at = Number(detailOf(verdict, 'trap'));
    return plain(`made likely mistake ${at + 1}`, screen.traps?.[at].say);
  }
  const phrase = PHRASES[verdict.outcome];
  if (!phrase) {
    const where = detailOf(verdict, 'points') || detailOf(verdict, 'segment');
    const reason = plain(
      `made a mistake${where && ` at ${where}`}`,
      question.explain(verdict, value),
    );
    return { ...reason, kind: verdict.outcome };
  }
  const detail = (_: string, name: string): string =>
    name === 'best'
      ? detailOf(question.judge(question.solution() ?? []), 'yours')
      : detailOf(verdict, name);
  const filled = (choice: string): string =>
    phrase.replace(/\[(.*?)\|(.*?)\]/, choice).replace(/\{(\w+)\}/g, detail);
  return { words: filled('$1'), general: filled('$2') };
}
