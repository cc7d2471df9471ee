import { csvCell } from '../../../wasm/hitseg.js';
import { formatNumber } from '../../ui/numbers.ts';
import type { Asked, Exercise } from './exercises.ts';
import type { Cell, Row } from './marking.ts';

/** On one line. */
function text(words: string): string {
  return csvCell(words.replace(/[\p{Cc}\u2028\u2029]/gu, ' ').trim());
}

/** With a byte order mark, so that Excel reads the names as UTF-8. */
export function csvOf({ questions }: Exercise, rows: Row[]): string {
  const headings = ({ number }: Asked): string[] => [`mark ${number}`, `answer ${number}`];
  const pair = ({ standing, score, words }: Cell): string[] => [
    standing === 'altered' ? '' : formatNumber(score, 2),
    text(standing === 'altered' ? 'altered' : words),
  ];
  const line = ({ line, name, handed, score, isAltered, flags, cells }: Row): unknown[] => [
    text(name),
    handed ? formatNumber(score, 2) : '',
    questions.length,
    isAltered ? 'yes' : 'no',
    text(flags.join(' ')),
    line,
    ...(handed ? cells.flatMap(pair) : questions.flatMap((): string[] => ['', ''])),
  ];
  const head = [
    'name',
    'score',
    'out of',
    'altered',
    'notes',
    'line',
    ...questions.flatMap(headings),
  ];
  return `\ufeff${[head, ...rows.map(line)].join('\r\n')}\r\n`;
}
