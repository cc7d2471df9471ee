import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lineNames } from '../../src/state/line-names.ts';
import { readLesson } from '../../src/teaching/files/yaml.ts';
import { checkScreen } from '../../src/teaching/screens/checking.ts';
import { OffscreenSolver } from '../../src/teaching/screens/offscreen-solver.ts';
import { spotTerms } from '../../src/ui/glossary/spotting.ts';
import { TERMS } from '../../src/ui/glossary/terms.ts';
import { LatexWriter } from '../../src/ui/prose/latex/prose.ts';
import { Lane } from '../../src/worker/lane.ts';

const SOURCES = Object.fromEntries(
  readdirSync('lessons').map((file) => [
    file.replace(/^\d+-|\.yaml$/g, ''),
    readFileSync(`lessons/${file}`, 'utf8'),
  ]),
);
const solver = new OffscreenSolver(new Lane());

/** For each faulty screen, its title and its faults. */
async function faultsIn(yaml: string, wanted = (_title: string) => true) {
  const found: Record<string, string[]> = {};
  let drawing: unknown;
  for (const screen of readLesson(yaml).lesson.screens) {
    drawing = screen.drawing ?? drawing;
    if (!wanted(screen.title)) continue;
    const { faults } = await checkScreen(solver, drawing, screen);
    if (faults.length > 0)
      found[screen.title] = faults.map(({ path, cause }) => `${path[0]}: ${cause}`);
  }
  return found;
}

test.each(Object.keys(SOURCES))('every claim, name and term in the lesson %s holds', async (id) => {
  expect(await faultsIn(SOURCES[id])).toEqual({});
});

test.each([
  ['problem', 'Points have weights', 'grid: 2.3.2', 'grid: 2.1.2'],
  ['lattice', 'Every segment is hit', '1/2 1/4 1/2 1/2 3/4', '1/4 1/4 1/2 1/2 3/4'],
  ['blocks', 'Light blocks need no repair', 'shifts: 0.2 0.9 0.9', 'shifts: 0.2 0.9 0.2'],
  ['derandomization', 'A conditional expectation', 'grid: 3.4.5', 'grid: 3.2.3'],
  ['local-search', 'A local optimum', 'segments: ab bc ad de', 'segments: ab bc de'],
  ['local-search', 'A few crossings do no harm', 'segments: ag bh cd ef', 'segments: ab gh ce df'],
])('in %s, "%s" notices an edit that makes its text false', async (id, title, from, to) => {
  const faults = await faultsIn(SOURCES[id].replace(from, to), (own) => own === title);
  expect(faults[title]).toContainEqual(expect.stringMatching(/^claims: .* is false$/));
});

test('each term of the course is in the glossary, and is defined by the lesson named there', () => {
  const course = `approximation ratio, polynomial time, integer program, LP relaxation, constraint,
    feasible, weak duality, integrality gap, randomized rounding, linearity of expectation,
    dynamic program, coupling, stochastic dominance, method of conditional expectations,
    local optimum, PTAS, APX-hard`;
  for (const term of course.split(/,\s+/)) {
    const entry = Object.values(TERMS).find(
      ({ name }) => name.toLowerCase() === term.toLowerCase(),
    );
    expect(SOURCES[entry?.lesson], term).toMatch(
      new RegExp(`\\*\\*${term.replaceAll(' ', '\\s+')}\\*\\*`, 'i'),
    );
  }
  for (const { lesson = 'lp' } of Object.values(TERMS)) expect(SOURCES).toHaveProperty(lesson);
});

test('a term that the glossary lacks is a mistake, and on a slide a term is its words', async () => {
  const screen = (key: string) =>
    `title: A\nscreens: [{ title: B, drawing: { example: odd-cycle }, text: "[a](#term=${key})" }]`;
  expect(await faultsIn(screen('mass'))).toEqual({});
  expect(await faultsIn(screen('constructor'))).toEqual({
    B: ['text: the glossary has no term constructor'],
  });
  const latex = new LatexWriter();
  expect(latex.prose('The [masses](#term=mass).')).toBe(latex.prose('The masses.'));
});

test('narration keeps its words, and marks its first three terms once each', () => {
  const texts = ['Phase II adds a repair, and repairs cost.', 'This block has mass 1.'];
  const parts = spotTerms(texts);
  expect(parts.map((own) => own.map(({ words }) => words).join(''))).toEqual(texts);
  const marked = parts.flat().flatMap(({ words, entry }) => (entry ? [[words, entry.name]] : []));
  expect(marked).toEqual([
    ['Phase II', 'Phase II'],
    ['repair', 'Repair'],
    ['block', 'Block'],
  ]);
});

test('lines are named by their direction, whichever is rounded', () => {
  const axes = ['horizontal', 'vertical'];
  expect(lineNames(['horizontal'], axes)).toMatchObject({ row: 'row', column: 'column' });
  expect(lineNames(['vertical'], axes)).toMatchObject({ row: 'column', column: 'row' });
  expect(lineNames(['vertical'], axes).above).not.toBe('above');
  expect(lineNames(axes, [...axes, 'slope 1'])).toMatchObject({
    row: 'rounded line',
    column: 'repaired line',
  });
});
