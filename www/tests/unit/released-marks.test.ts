// Links that were handed in keep the marks that the release which made them gave.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { markAll } from '../../src/teaching/marking/marking.ts';
import { readSubmissions } from '../../src/teaching/marking/submissions.ts';
import { OffscreenSolver } from '../../src/teaching/screens/offscreen-solver.ts';
import { Lane } from '../../src/worker/lane.ts';

const frozen = (path: string) => readFileSync(`../tests/frozen/${path}`, 'utf8');
const atOnce = async () => {};

/** Against the exercise that the link itself holds. */
async function rowOf(link: string) {
  const submissions = await readSubmissions(link, atOnce);
  const solver = new OffscreenSolver(new Lane());
  return (await markAll(submissions[0].handed.exercise, submissions, solver, atOnce))[0];
}

test.for(JSON.parse(frozen('exercises-v1/handed-in.json')))(
  'an exercise: $name',
  async (handed) => {
    const { name, score, cells } = await rowOf(handed.link);
    expect([name, cells[0].words]).toEqual([handed.name, handed.words]);
    expect(score).toBeCloseTo(Number.parseFloat(handed.mark), 2);
  },
);

test('a lesson with every kind of question', async () => {
  const { name, cells } = await rowOf(frozen('lessons-v1/handed-in.txt'));
  expect(name).toBe('Åsa');
  expect(cells.map(({ score, words }) => [score, words])).toEqual([
    [1, 'a, c, d'],
    [0, '5'],
    [1, 'B'],
    [1, 'shift 0.1'],
    [1, 'b, d'],
  ]);
});
