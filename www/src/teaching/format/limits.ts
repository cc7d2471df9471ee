// A lesson may come from a stranger. docs/teaching.md states these limits.

export const MOST_SCREENS = 100;
export const LONGEST_TITLE = 200;
export const LONGEST_TEXT = 10_000;
/** A claim, an expression, or a phrase that names points or a step. */
export const LONGEST_PHRASE = 1_000;
/** Of choices, traps, claims or marks on a screen. */
export const MOST_LISTED = 30;
/** Of the shared versions that a lesson records. */
export const MOST_SHARED = 50;
/** That one question is worth. */
export const MOST_POINTS = 1_000;
/** Of points, or of segments, that are written out in the file. */
export const MOST_WRITTEN = 2_000;

/** Of a file, and of a lesson with its drawings unpacked. */
export const MOST_BYTES = 2_000_000;
/** Of a lesson in a link. Mail programs break far shorter ones. */
export const LONGEST_LINK = 100_000;
export const MOST_ANSWER_BYTES = 200_000;

export const DEEPEST_YAML = 16;
/** Keys, values, signs and gaps. It keeps the reading of any file within a moment. */
export const MOST_TOKENS = 150_000;
export const MOST_ALIASES = 200;

/** For the solver, on one drawing of a lesson that is checked, printed or marked. */
export const SOLVING_SECONDS = 20;
export const OPTIMUM_SECONDS = 10;
/** For all the numbers, claims and names of one screen. */
export const SCREEN_SECONDS = 3;

export function tooMany(limit: number, what: string): string {
  return `it has more than ${limit.toLocaleString('en')} ${what}`;
}
