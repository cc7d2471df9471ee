import { expect, test } from 'vitest';
import { explorer } from '../../src/state/engine.ts';
import { stillFigure } from '../../src/teaching/print/figures.tsx';
import { OffscreenSolver } from '../../src/teaching/screens/offscreen-solver.ts';
import { prepare } from '../../src/teaching/screens/preparing.ts';
import { Lane } from '../../src/worker/lane.ts';

/** Every mass is 1/2, and the LP costs 4.5. */
const RING = { grid: '1.2.2 ..... 2...2', segments: 'ab bc de ad ce' };

function printed(show: string, drawing = RING, point?: string) {
  const screen = { title: 'A', drawing, show, point };
  return new OffscreenSolver(new Lane()).use(drawing, screen, async (board) => {
    const stop = new AbortController().signal;
    return (await stillFigure(board, prepare(board, screen), true, stop))?.textContent;
  });
}

test('a figure is printed from its own board, once all its jobs are done', async () => {
  expect(await printed('prices')).toMatch(/also cost 9\/2/);
  // This one waits for a second job, which needs the first's result. Both of a and d miss in 1 of 4.
  expect(await printed('line', RING, 'a')).toMatch(/0\.25/);
  expect(await printed('line')).toMatch(/0\.25/);
  expect(await printed('construction', { example: 'gap' })).toMatch(/three cycles/);
  expect(explorer.drawingSummary().points).toBe(0);
});

test('on paper, a figure that does not fit says so, and one of controls alone is left out', async () => {
  expect(await printed('terms a')).toMatch(/does not fit/);
  expect(await printed('table')).toBeUndefined();
});

test('a screen shows the LP or its dual, and the solution only if it asks for that', async () => {
  const plain = async (show: string) => (await printed(show))?.replace(/\s/g, '');
  expect(await plain('lp')).toMatch(/^minimizexa\+2xb\+2xc\+2xd\+2xesubjecttoa–bxa\+xb≥1b–c/);
  expect(await plain('lp-solution')).toMatch(/=9\/2subjecttoa–bxa\+xb≥11\/2\+1\/2=1tight/);
  expect(await plain('dual')).toMatch(/^maximize.*subjecttoaya–b\+ya–d≤1b/);
  expect(await plain('dual-solution')).toMatch(/^maximize.*=9\/2subjectto/);
});
