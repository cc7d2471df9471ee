// Puts the marks into the course system's table.
import { formatNumber } from '../../../ui/numbers.ts';
import type { Row } from '../class.ts';
import type { Gradebook, Person } from './layout.ts';
import type { CellChange } from './table.ts';

/** Where the marks go. A column past the last is a new one. */
export interface Target {
  column: number;
  /** Full marks are written as this. */
  outOf: number;
}

const MARK_HEADING = /^(grade|marks?|score|points|result)$/i;
const MAXIMUM_HEADING = /^max|maxim|máxim|^best|^höchst/i;

function numberIn(cell: string = ''): number | undefined {
  return Number(cell.trim().replace(',', '.')) || undefined;
}

/** Moodle gives it in the next column, and Canvas in a row under the headings. */
export function maximumOf(gradebook: Gradebook, column: number): number | undefined {
  const { table, headings, maxima, people } = gradebook;
  if (maxima !== undefined) return numberIn(table.rows[maxima][column]);
  const isGiven = MAXIMUM_HEADING.test(headings[column + 1] ?? '');
  return isGiven ? numberIn(people[0]?.cells[column + 1]) : undefined;
}

/** A column that has other marks in it is never chosen unless it is plainly this homework's. */
export function likelyColumn(gradebook: Gradebook, title: string): number {
  const { headings, maxima, people } = gradebook;
  const isEmpty = (at: number): boolean => people.every(({ cells }) => !cells[at]?.trim());
  const tests = [
    (_: string, at: number): unknown => maxima === undefined && maximumOf(gradebook, at),
    // Canvas adds the assignment's number to its name.
    (heading: string): unknown =>
      title && heading.replace(/ \(\d+\)$/, '').toLowerCase() === title.trim().toLowerCase(),
    (heading: string, at: number): unknown => MARK_HEADING.test(heading) && isEmpty(at),
  ];
  return tests.map((test) => headings.findIndex(test)).find((at) => at >= 0) ?? headings.length;
}

/** Whoever has no mark keeps their cell as it is. */
export function marksFor(rows: Row[], { outOf }: Target): Map<Person, string> {
  const marks = rows.flatMap(({ person, script }: Row): [Person, string][] => {
    if (!person || script?.score === undefined || script.outOf === 0) return [];
    return [[person, String(Number(((outOf * script.score) / script.outOf).toFixed(2)))]];
  });
  return new Map(marks);
}

export function filled(
  gradebook: Gradebook,
  rows: Row[],
  target: Target,
  title: string,
): Uint8Array {
  const { table, head, headings, maxima } = gradebook;
  const { column, outOf } = target;
  const numberAt = (row: number, text: string): CellChange => ({
    row,
    column,
    text,
    isNumber: true,
  });
  const marks = [...marksFor(rows, target)].map(([{ row }, mark]) => numberAt(row, mark));
  if (column < headings.length) return table.written(marks);
  const added = [...table.rows.keys()].flatMap((row: number): CellChange[] => {
    if (row === head) return [{ row, column, text: title || 'Mark', isNumber: false }];
    if (row === maxima) return [numberAt(row, formatNumber(outOf, 2))];
    const isInTable = row > (head ?? -1) && table.rows[row].length > 1;
    return isInTable ? [{ row, column, text: '', isNumber: false }] : [];
  });
  return table.written([...added, ...marks]);
}
