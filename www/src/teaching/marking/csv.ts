// Every mark and answer, as a table of our own.
import { csvCell } from '../../../wasm/hitseg.js';
import { formatNumber } from '../../ui/numbers.ts';
import type { MarkedClass, Row } from './class.ts';
import type { Column } from './marking.ts';

const UNMARKED = ['altered', 'open', 'not asked'];

/** On one line. */
function text(words: string): string {
  return csvCell(words.replace(/[\p{Cc}\u2028\u2029]/gu, ' ').trim());
}

/** With a byte order mark, so that Excel reads the names as UTF-8. */
export function csvOf({ columns, rows }: MarkedClass): string {
  const idsOf = ({ counted, person = counted.person }: Row): string[] => [
    counted.handed?.work.student ?? '',
    person?.key ?? '',
  ];
  const ids = ['student ID', 'in the gradebook'].flatMap((heading, at): [string, number][] =>
    rows.some((row: Row): string => idsOf(row)[at]) ? [[heading, at]] : [],
  );
  const line = (row: Row): unknown[] => {
    const { name, counted, script, notes } = row;
    const pair = ({ points }: Column, at: number): string[] => {
      const cell = script?.cells[at];
      if (!cell || UNMARKED.includes(cell.standing)) return ['', text(cell?.standing ?? '')];
      return [formatNumber(points * cell.score, 2), text(cell.words)];
    };
    return [
      text(name),
      script?.score === undefined ? '' : formatNumber(script.score, 2),
      script ? formatNumber(script.outOf, 2) : '',
      script?.isAltered ? 'yes' : 'no',
      text(notes.join(' ')),
      counted.line,
      ...columns.flatMap(pair),
      ...ids.map(([, at]): string => text(idsOf(row)[at])),
    ];
  };
  const head = [
    ...['name', 'score', 'out of', 'altered', 'notes', 'line'],
    ...columns.flatMap(({ asked: { number } }): string[] => [`mark ${number}`, `answer ${number}`]),
    ...ids.map(([heading]): string => heading),
  ];
  return `\ufeff${[head, ...rows.map(line)].join('\r\n')}\r\n`;
}
