// What the class got wrong in one question, and a lesson that shows each mistake on its drawing.
import { fragmentOf } from '../../address/fragment.ts';
import { nameLesson } from '../files/names.ts';
import { packWork } from '../format/answers.ts';
import type { Screen } from '../format/lesson.ts';
import { LONGEST_TITLE, MOST_SCREENS } from '../format/limits.ts';
import type { Row } from './class.ts';
import type { Asked } from './exercises.ts';
import type { Cell } from './marking.ts';
import type { Reason } from './reasons.ts';

export interface Mistake {
  /** "31 missed the segment c–h". */
  words: string;
  prose?: string;
  rows: Row[];
  /** The answer that most of them gave. */
  example: Required<Cell>['judged'];
}

/** The commonest first. With variants, each student has their own numbers, so those are left out. */
export function mistakesIn(rows: Row[], column: number, hasVariants: boolean): Mistake[] {
  const wordsOf = ({ words, general }: Reason): string => (hasVariants ? general : words);
  const groups = new Map<string, [Row, Cell][]>();
  for (const row of rows) {
    const cell = row.script?.cells[column];
    if (!cell?.reason) continue;
    const key = `${cell.reason.kind} ${wordsOf(cell.reason)}`;
    groups.set(key, [...(groups.get(key) ?? []), [row, cell]]);
  }
  const mistake = (members: [Row, Cell][]): Mistake => {
    const cells = members.map(([, cell]): Cell => cell);
    const counts = new Map<string, number>();
    for (const { words } of cells) counts.set(words, (counts.get(words) ?? 0) + 1);
    const most = Math.max(...counts.values());
    const { reason, judged } = cells.find(
      ({ words }) => counts.get(words) === most,
    ) as Required<Cell>;
    return {
      words: `${members.length} ${wordsOf(reason)}`.replace(/^1 were/, '1 was'),
      prose: reason.prose,
      rows: members.map(([row]): Row => row),
      example: judged,
    };
  };
  return [...groups.values()].sort((a, b) => b.length - a.length).map(mistake);
}

/** A link to each mistake, as a screen with its answer checked. They name no student. */
export function linksTo(mistakes: Mistake[], { title }: Asked): string[] {
  const shown = mistakes.slice(0, MOST_SCREENS);
  const screens = shown.map(({ words, example }: Mistake): Screen => {
    const { id, uid, claims, ...screen } = example.screen;
    return { ...screen, title: words.slice(0, LONGEST_TITLE) };
  });
  const answers = shown.map(({ example: { value } }, at) => [at + 1, { value, state: 'checked' }]);
  const keys = {
    lesson: nameLesson({ title: `Mistakes in “${title}”`.slice(0, LONGEST_TITLE), screens }),
    answers: packWork({ answers: Object.fromEntries(answers) }),
  };
  return shown.map(
    (_, at: number): string => `#${fragmentOf({ ...keys, screen: String(at + 1) })}`,
  );
}
