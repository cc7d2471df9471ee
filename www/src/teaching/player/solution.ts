// An answer in words, for the author, the handout and the lecturer's table.

import { formatNumber } from '../../ui/numbers.ts';
import type { Value } from '../format/answers.ts';
import type { Prepared } from '../screens/preparing.ts';

/** "A" for the first choice. */
export function letterOf(choice: number): string {
  return choice < 26 ? String.fromCharCode(65 + choice) : String(choice + 1);
}

/** Plain text. For a task that is answered step by step, there is none. */
export function inWords({ screen, question, row = 0 }: Prepared, value: Value): string {
  if (screen.choices)
    return value.map((at: Value[number]): string => letterOf(Number(at))).join(', ');
  if (screen.until !== undefined) return `shift ${formatNumber(Number(value[row]))}`;
  if (!question) return String(value[0] ?? '');
  if (screen.task === 'steps' || value.length !== question.names.length) return '';
  const given = question.names.flatMap((name: string, at: number): string[] => {
    const amount = typeof value[at] === 'number' ? formatNumber(value[at]) : value[at].trim();
    if (!amount || amount === '0') return [];
    return [question.typed ? `${name} = ${amount}` : name];
  });
  return given.join(', ') || 'none';
}
