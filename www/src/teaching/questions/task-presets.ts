// The tasks that an author can choose, by their first word.
import type { Screen } from '../format/lesson.ts';
import type { Preset } from './kind.ts';
import { NO_SHIFTS } from './shifts.ts';

const hidden = (step: string): Partial<Screen> => ({ step, conceal: true });

export const TASK_PRESETS: Record<string, Preset> = {
  picks: {
    title: "Predict a row's picks",
    keys: {
      task: 'picks #',
      ask: 'Which points does the lattice pick in {{this row|row #}}?',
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
      ask: 'Click the points of the block that contains {{#}}.',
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
      ask: 'Click the points of every block with a mass of at least 1.',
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
  hit: {
    title: 'Find any hitting set',
    keys: { task: 'hit', ask: 'Click points until every segment is hit.', step: undefined },
  },
  masses: {
    title: 'Solve the LP by hand',
    keys: {
      task: 'masses',
      ask: 'Find the cheapest feasible masses.',
      step: undefined,
    },
  },
  prices: {
    title: 'Solve its dual by hand',
    keys: {
      task: 'prices',
      ask: 'Find feasible prices with the largest sum.',
      step: undefined,
    },
  },
};
