// The questions that an author can choose. Each sets up its own picture and words.

import { pointNames } from '../../explorer/editor/writing/naming.ts';
import { explorer } from '../../state/engine.ts';
import { firstWord, type Screen } from '../format/lesson.ts';
import { stepOf } from './capturing.ts';

export interface Kind {
  title: string;
  /** In its keys, # stands for the point that is pointed at. */
  keys: Partial<Screen>;
  /** What to ask the author for, and what to say if no point will do. */
  pointing?: { prompt: string; lack: string; step: string };
}

const NO_SHIFTS = 'This run has no shifts. Choose a rounding method.';
const hidden = (step: string): Partial<Screen> => ({ step, conceal: true });

/** By the first word of their task, or by their key. */
export const KINDS: Record<string, Kind> = {
  picks: {
    title: "Predict a row's picks",
    keys: {
      task: 'picks #',
      ask: 'Which points does the comb pick in {{this row|row #}}?',
      ...hidden('shift #'),
    },
    pointing: { prompt: 'Click a point of the row.', lack: NO_SHIFTS, step: 'lp' },
  },
  unhit: {
    title: 'Mark the unhit segments',
    keys: {
      task: 'unhit',
      ask: 'Click the segments that Phase I leaves unhit.',
      ...hidden('blocks'),
    },
  },
  block: {
    title: 'Mark a block',
    keys: {
      task: 'block #',
      ask: 'Click the points of the block that holds {{#}}.',
      ...hidden('blocks'),
    },
    pointing: {
      prompt: 'Click a point of the block.',
      lack: 'This run has no block.',
      step: 'blocks',
    },
  },
  heavy: {
    title: 'Mark all heavy blocks',
    keys: {
      task: 'heavy',
      ask: 'Click the points of every block of mass 1 or more.',
      ...hidden('blocks'),
    },
  },
  repair: {
    title: 'Repair a block',
    keys: {
      task: 'repair #',
      ask: 'Repair the block of {{#}} as cheaply as you can.',
      ...hidden('repair #'),
    },
    pointing: {
      prompt: 'Click a point of a block that needs repair.',
      lack: 'No block needs repair in this run.',
      step: 'blocks',
    },
  },
  cheapest: {
    title: 'Find the cheapest set',
    keys: { task: 'cheapest', ask: 'Find the cheapest hitting set.', step: undefined },
  },
  number: { title: 'A number', keys: { number: '', ask: '' } },
  choices: {
    title: 'A choice',
    keys: { choices: [{ say: '', correct: true }, { say: '' }], ask: '' },
  },
  steps: {
    title: 'Run the whole algorithm by hand',
    keys: { task: 'steps', ask: 'Run the algorithm by hand.', step: 'lp' },
  },
  until: {
    title: 'Slide a shift until…',
    keys: {
      until: 'picked(#) = 1',
      slide: '#',
      ask: 'Find a shift that picks {{#}}.',
      step: 'shift #',
    },
    pointing: { prompt: 'Click the point that is to be picked.', lack: NO_SHIFTS, step: 'lp' },
  },
  hit: {
    title: 'Find any hitting set',
    keys: { task: 'hit', ask: 'Click points until every segment is hit.', step: undefined },
  },
  masses: {
    title: 'Solve the LP by hand',
    keys: {
      task: 'masses',
      ask: 'Give each point a mass, as cheaply as you can.',
      step: undefined,
    },
  },
  prices: {
    title: 'Solve its dual by hand',
    keys: {
      task: 'prices',
      ask: 'Give each segment a price, for the largest total.',
      step: undefined,
    },
  },
};

/** What a question brings, and takes away with it. */
export const NO_QUESTION: Partial<Screen> = Object.fromEntries(
  'task number traps choices until slide conceal reveal after ask'
    .split(' ')
    .map((key: string): [string, undefined] => [key, undefined]),
);

/** A key of `KINDS`, a task that only a file can ask, or nothing. */
export function kindOf({ task, number, choices, until }: Screen): string {
  const [word, rest] = firstWord(task);
  if (task !== undefined) return rest && !KINDS[word]?.pointing ? task : word;
  if (number !== undefined) return 'number';
  return choices ? 'choices' : until === undefined ? '' : 'until';
}

export function keysFor({ keys }: Kind, name: string = ''): Partial<Screen> {
  return JSON.parse(JSON.stringify(keys), (_: string, value: unknown): unknown =>
    typeof value === 'string' ? value.replaceAll('#', name) : value,
  );
}

/** The points that this question can be asked of, on the open drawing. */
export function candidates(kind: Kind): number[] {
  const fits = (point: number): boolean => {
    const { task, step } = keysFor(kind, `p${point}`);
    try {
      if (task) explorer.lessonQuestion(task);
      return stepOf(step) !== undefined;
    } catch {
      return false;
    }
  };
  return [...pointNames().keys()].filter(fits);
}

/** Whether the words are still those that some kind of question came with. */
export function isStockWording(ask: string = ''): boolean {
  const general = (words: string): string => words.replace(/\{\{.*?\}\}/g, '');
  return Object.values(KINDS).some(
    ({ keys }: Kind): boolean => general(keys.ask ?? '') === general(ask),
  );
}
