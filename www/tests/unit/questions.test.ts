// Each kind of question, posed and judged as the player and the marking do it.
import { expect, test } from 'vitest';
import { loadLesson } from '../../src/teaching/files/names.ts';
import { readLesson } from '../../src/teaching/files/yaml.ts';
import { LESSONS } from '../../src/teaching/format/catalogue.ts';
import { wholeScreens } from '../../src/teaching/format/lesson.ts';
import { KINDS, kindOf } from '../../src/teaching/questions/kinds.ts';
import { OffscreenSolver } from '../../src/teaching/screens/offscreen-solver.ts';
import { prepare } from '../../src/teaching/screens/preparing.ts';
import { Lane } from '../../src/worker/lane.ts';

const solver = new OffscreenSolver(new Lane());

/** Five points of mass 1/2 in a cycle. The shifts pick e and b, and a repairs a–d: a cost of 5. */
const CYCLE = '{ grid: 1.2.2 ..... 2...2, segments: ab bc de ad ce, masses: 1/2, shifts: 0.7 0.6 }';

/** The keys that ask it, then answers with the scores that were worked out on paper. */
const ASKED: [string, ...[unknown[], number][]][] = [
  [
    'task: cheapest',
    [[1, 0, 1, 1, 0], 1],
    [[1, 0, 1, 0, 1], 1],
    [[0, 1, 1, 1, 0], 0],
    [[1, 0, 1, 0, 0], 0],
  ],
  ['task: masses', [['1/2', '0,5', '.5', '50%', '1/2'], 1], [['1', '', '1', '1', ''], 0]],
  ['number: lp', [['9/2'], 1], [['4,5'], 1], [['5'], 0], [['-4.5'], 0]],
  ['choices: [{ say: A, when: opt < lp }, { say: B, when: lp < opt }]', [[1], 1], [[0], 0]],
  ['until: picked(a) = 1, slide: a', [[0.7, 0.2], 1], [[0.7, 0.6], 0]],
  ['task: steps', [[4, -1, 1, -1], 2 / 6], [[3, -1], 0]],
  ['task: hand', [[0, 2, 3], 1], [[0, 2, 3, 3, 99], 1], [[1, 2, 3], 0], [[0, 2], 0]],
  // The picks b and d leave c–e to be repaired, for 6 in all. No other picks cost more than 5.
  ['task: worst', [[0.2, 0.6], 1], [[0.7, 0.6], 0]],
  // OPT / LP is 5 / 4.5.
  ['task: gap', [[], (5 / 4.5 - 1) / (5 / 4 - 1)]],
];
const NONSENSE = [
  [],
  [''],
  ['$x$ **'],
  [-1],
  [0.5],
  [1e300, 1e300],
  Array(5).fill('?'),
  Array(99).fill(7),
];

const screenOf = (keys: string) =>
  readLesson(`title: T\nscreens: [{ title: S, drawing: ${CYCLE}, ask: Q, ${keys} }]`).lesson
    .screens[0];

test('every kind of question is tried here', () => {
  expect(new Set(ASKED.map(([keys]) => kindOf(screenOf(keys))))).toEqual(new Set(KINDS));
});

test.for(ASKED)('%s', async ([keys, ...answers]) => {
  const screen = screenOf(keys);
  await solver.use(screen.drawing, screen, (board) => {
    const { question, faults } = prepare(board, screen);
    const before = board.save(0);
    expect(faults).toEqual([]);
    for (const [value, score] of answers) {
      expect(question.judge(value).score, String(value)).toBeCloseTo(score, 6);
    }
    for (const value of kindOf(screen).drawingIn ? [] : NONSENSE) {
      const verdict = question.judge(value);
      expect(verdict.score, String(value)).toBe(0);
      expect(question.explain(verdict, value) + question.inWords(value)).toMatch(/\w/);
    }
    expect(board.save(0), 'judging changes no board').toEqual(before);
  });
});

test.for(LESSONS)(
  'in $id, the solution of each question gets the whole mark',
  async ({ id, questions }) => {
    const asked = wholeScreens(await loadLesson(id)).filter(kindOf);
    expect(asked.length).toBe(questions.length);
    for (const screen of asked) {
      await solver.use(screen.drawing, screen, (board) => {
        const { question, faults } = prepare(board, screen);
        expect(faults).toEqual([]);
        expect(question.judge(question.solution()).score, screen.title).toBe(1);
      });
    }
  },
);
