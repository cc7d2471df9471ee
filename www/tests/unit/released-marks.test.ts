// Links that were handed in keep the marks that the release which made them gave.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { unpackLesson } from '../../src/teaching/files/packed-lesson.ts';
import { readLesson } from '../../src/teaching/files/yaml.ts';
import { marked, marksOf } from '../support/marking.ts';

const frozen = (path: string) => readFileSync(`../tests/frozen/${path}`, 'utf8');

/** Against the exercise that the link itself holds. */
async function rowOf(link: string) {
  const [{ name, script }] = (await marked(undefined, link)).rows;
  return { name, ...script };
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

test('links from before and after a lesson had identities follow its edits', async () => {
  const { lesson } = readLesson(frozen('identities-v1/edited.yaml'));
  expect(unpackLesson(frozen('identities-v1/packed.txt').trim())).toEqual(lesson);
  const links = frozen('identities-v1/handed-in.txt');
  const expected = ['3.5 / 3.5', '3.5 / 3.5'];
  expect(marksOf(await marked(lesson, links))).toEqual(expected);
  // The weights have changed since, so the marks depend on knowing that the version was shared.
  const unrecorded = { ...lesson, shared: undefined };
  expect(marksOf(await marked(unrecorded, links))).toEqual(['1 / 3.5', '1 / 3.5']);
  const stored = JSON.parse(frozen('identities-v1/local-storage.json'));
  for (const [key, value] of Object.entries(stored)) localStorage.setItem(key, value);
  expect(marksOf(await marked(unrecorded, links))).toEqual(expected);
});
