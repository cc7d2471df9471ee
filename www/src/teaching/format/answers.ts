// A student's work, as it travels in their link. It holds answers, and never a mark.
import { strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { LONGEST_TITLE, MOST_ANSWER_BYTES } from './limits.ts';
import { packText, unpackText } from './packed-text.ts';

/** An amount for each point or segment, a typed number, a choice's place, or the shifts. */
export type Value = (string | number)[];

export interface Answer {
  value?: Value;
  /** What the student asked for last. */
  state?: 'checked' | 'shown';
  /** Whether the right answer was ever shown. */
  peeked?: boolean;
  /** Whether that was only before Start again, and so perhaps to someone else. */
  restarted?: boolean;
  /** Whether it is only begun, and does not yet count as an answer. */
  unfinished?: boolean;
  /** In a lesson with variants, the stamp of the drawing that it was given on. */
  variant?: string;
}

export interface Work {
  name?: string;
  /** The student's ID, in a lesson with variants. */
  student?: string;
  /** By the screen's id. A challenge's is "1". */
  answers: Record<string, Answer | undefined>;
}

export const ANSWER = v.object({
  value: v.optional(v.array(v.union([v.string(), v.pipe(v.number(), v.finite())]))),
  state: v.optional(v.picklist(['checked', 'shown'])),
  peeked: v.optional(v.boolean()),
  restarted: v.optional(v.boolean()),
  unfinished: v.optional(v.boolean()),
  variant: v.optional(v.string()),
});
const work = v.object({
  name: v.optional(v.pipe(v.string(), v.maxLength(LONGEST_TITLE))),
  student: v.optional(v.pipe(v.string(), v.maxLength(LONGEST_TITLE))),
  answers: v.record(v.string(), ANSWER),
});

export function packWork({ name, student, answers }: Work): string {
  return packText(strToU8(JSON.stringify({ name, student, answers })));
}

export function unpackWork(text: string): Work {
  try {
    return v.parse(work, JSON.parse(strFromU8(unpackText(text, MOST_ANSWER_BYTES))));
  } catch (error) {
    const isMisshapen = error instanceof SyntaxError || v.isValiError(error);
    throw new Error(
      `the link's part with the answers: ${isMisshapen ? 'it cannot be read' : (error as Error).message}`,
    );
  }
}

export function answerTo({ answers }: Work, id: string): Answer {
  return (Object.hasOwn(answers, id) && answers[id]) || {};
}

export function isBlank(value: Value | undefined): boolean {
  return !value?.some((entry) => String(entry).trim());
}

export function isAnswered({ value, unfinished, state }: Answer): boolean {
  return !unfinished && (state === 'checked' || !isBlank(value));
}

/** Whether it holds more than the record that the solution was seen. */
export function isBegun({ value, state }: Answer = {}): boolean {
  return value !== undefined || state !== undefined;
}

export function isEmpty({ name, answers }: Work): boolean {
  return !name && !Object.values(answers).some(isBegun);
}
