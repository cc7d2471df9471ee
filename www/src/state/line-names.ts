// What the open run's lines are called, so that a rounded column is never called a row.
import { drawing, run } from './facts.ts';

/** The words for the usual run, which rounds the rows and repairs the columns. */
type Usual = 'row' | 'column' | 'down' | 'above';

const NOUNS: Record<string, string | undefined> = { horizontal: 'row', vertical: 'column' };

/** `rounded` and `all` are names of directions. */
export function lineNames(rounded: string[], all: string[]): Record<Usual, string> {
  const repaired = all.filter((name) => !rounded.includes(name));
  const noun = (names: string[]): string | undefined =>
    names.length === 1 ? NOUNS[names[0]] : undefined;
  const column = noun(repaired) ?? 'repaired line';
  const [down, above] = column === 'column' ? ['down', 'above'] : ['backwards', 'after'];
  return { row: noun(rounded) ?? 'rounded line', column, down, above };
}

/** Puts the open run's words in place of `{row}`, `{column}`, `{down}` and `{above}`. */
export function withLineNames(text: string): string {
  const all = drawing.value.directions.map(({ name }) => name);
  const names = lineNames(run.value?.primary ?? [], all);
  return text.replace(/\{(row|column|down|above)\}/g, (_, word: Usual) => names[word]);
}
