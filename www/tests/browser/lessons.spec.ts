import type { Page } from '@playwright/test';
import { doSteps, mark } from '../support/answers.ts';
import { button } from '../support/canvas.ts';
import { LESSONS } from '../support/lessons.ts';
import { expect, expectAccessible, open, test } from '../support/page.ts';

/** Worked out on paper, question by question: what to mark or type, or which choice, from 1. */
const ANSWERS = {
  problem: ['a c e', 'b d f', '2^17', 2],
  'one-line': ['a c f', 'c d e', '2 4 5 6 9 7 9', 'b d i', undefined],
  lp: ['a c d', '1/2', 3, '1/2', 1],
  lattice: ['1/8', 'b d', '0.1', 3, '3/4', '1/4', 1, '11/4'],
  blocks: [
    'd–g g–j f–i',
    'a d g j',
    'd j',
    2,
    '25/4',
    1,
    2,
    'm o; l; h; e; b; a–d d–j c–f; a d g j; c f i; d; c; 25',
  ],
  'two-over-e': [
    'a d g j c f i',
    'p3 p2',
    'p5 p4',
    3,
    'p3 p2',
    '1/6',
    'e^-2',
    1,
    '1/2',
    2,
    '1/e',
    '2/e',
    2,
  ],
  sharper: ['p4', 'p5 p4 p3 p2', '33/128', '1/(e-1)', 3, 'p7 p6 p5', 1, '5/2', '8/27', '8', 2],
  gap: ['8', undefined, undefined, 2],
  derandomization: [2, undefined, '36/27', 2, 3],
  directions: ['4/9', '3/e^2', '3', 'a–b d–e'],
  'local-search': ['b d', 'b d', 1, 'b d g', 'd e', 3, '11/9'],
  hardness: ['a c f h', 1, '1', '3'],
  rain: [2, '1-e^(-1/4)', 1, '8', 3, '3/4', 'e^(-3/4)-1/e', '1/(e-1)', '9/(e-1)'],
};

/** The titles that `screen=1`, `screen=2`, … and saved progress have always led to, or their heirs. */
const NUMBERED = {
  'one-line': ['All on one line', 'Ignore the vertical', 'Combine the two'],
  lp: ['An odd cycle', 'The LP relaxation', 'The dual', 'Why a lower bound'],
  lattice: ['Randomized', 'Lay the masses', 'Move', 'Every segment', 'Which shifts', 'Phase I'],
  blocks: ['What Phase I', 'Picked points cut', 'Repair a block', 'A lattice', 'Light blocks'],
  'two-over-e': ['Charge', 'Look down', 'Multiply', 'tail bound', 'Compute', 'as areas', 'Add it'],
  sharper: ['Equal weights', 'geometric series', 'always zero', 'Whole vertical', 'is tight'],
  derandomization: ['What an expected cost', 'Fix one shift', 'Fix all'],
  directions: ['Round more', 'Choose k', 'Unions'],
  'local-search': ['Swap two', 'A local optimum', 'The exchange graph'],
  hardness: ['An even cycle', 'Formulas', 'three directions'],
};

const outcome = (page: Page) => page.getByTestId('feedback');

async function give(page: Page, screen, answer: string | number) {
  const question = page.locator('.question');
  if (screen.choices)
    return question
      .getByRole('button')
      .nth(Number(answer) - 1)
      .click();
  if (screen.until) return page.getByLabel('Shift', { exact: true }).fill(String(answer));
  if (screen.task === 'steps') return doSteps(page, String(answer));
  const [fields, words] = [await question.getByRole('textbox').all(), String(answer).split(' ')];
  for (const [at, field] of fields.entries()) await field.fill(words[at % words.length]);
  if (fields.length === 0) await mark(question, words);
  await button(page, 'Check').click();
}

/** Where there are many right answers, takes the one that the page shows. */
async function shownAnswer(page: Page, screen): Promise<string> {
  await button(page, 'Show the answer').click();
  await expect(outcome(page)).toHaveAttribute('data-outcome', 'shown');
  const marked = page.locator('.question .chip[aria-pressed=true]');
  const field = screen.until
    ? page.getByLabel('Shift', { exact: true })
    : page.getByRole('textbox');
  if (screen.task) await expect(marked.first()).toBeVisible();
  else await expect(field).not.toHaveValue(/^(|0\.4|99999)$/);
  const answer = screen.task
    ? (await marked.allTextContents()).join(' ')
    : await field.inputValue();
  // Any change of their own takes the student back from the shown answer.
  if (screen.task) await page.locator('.question .chip').first().click();
  else await field.fill('0');
  return answer;
}

for (const { id, title, screens } of LESSONS) {
  test(`${title}: wrong answers are explained, and right ones accepted`, async ({ page }) => {
    await open(page);
    await button(page, 'Lessons').click();
    await page.getByTestId('lesson').filter({ hasText: title }).click();
    const answers = [...ANSWERS[id]];
    for (const [at, screen] of screens.entries()) {
      await expect(page.getByRole('heading', { name: screen.title })).toBeVisible();
      await expect(page.locator('[data-testid=problem], .mistake, .notice.bad')).toHaveCount(0);
      if (screen.task === 'steps') {
        await give(page, screen, answers.shift());
        await expect(outcome(page)).toHaveAttribute('data-outcome', 'right');
      } else if (screen.ask) {
        const known = answers.shift();
        if (screen.until) await button(page, 'Check').click();
        else if (screen.choices) await give(page, screen, (known % screen.choices.length) + 1);
        else await give(page, screen, screen.number ? '99999' : '0');
        await expect(outcome(page)).toHaveAttribute('data-outcome', 'wrong');
        await expect(outcome(page)).toHaveText(/\w+ \w+ \w+ .*\./);
        await give(page, screen, known ?? (await shownAnswer(page, screen)));
        await expect(outcome(page)).toHaveAttribute('data-outcome', 'right');
      }
      await expect(page.getByTestId('screen')).not.toContainText(/\[\[|\{\{|\$|\*\*|undefined|NaN/);
      await expect(page.locator('.mistake')).toHaveCount(0);
      if (at === 1 || screen.show) await expectAccessible(page);
      if (at + 1 < screens.length) await button(page, 'Next').click();
    }
    expect([answers, screens.at(-1).id]).toEqual([[], 'result']);
    await open(page);
    await button(page, 'Lessons').click();
    await expect(page.getByTestId('lesson').filter({ hasText: title })).toContainText('done');
  });
}

test('a screen keeps its number when others are inserted', async ({ page }) => {
  await open(page);
  for (const [id, titles] of Object.entries(NUMBERED)) {
    for (const [at, title] of titles.entries()) {
      await page.goto(`./#lesson=${id}&screen=${at + 1}`);
      await expect(page.getByTestId('screen').locator('h2')).toContainText(title);
    }
  }
});

test('neither its length nor its place gives the right choice away', () => {
  const choices = LESSONS.flatMap(({ screens }) =>
    screens.flatMap((s) => (s.choices ? [s.choices] : [])),
  );
  const length = ({ say }) => say.replace(/\[\[.*?\]\]/g, '00').length;
  const ranks = [0, 0, 0];
  const places = [0, 0, 0];
  for (const options of choices) {
    const right = options.find(({ because }) => !because);
    const lengths = options.map(length);
    expect(Math.min(...lengths) / Math.max(...lengths), right.say).toBeGreaterThan(0.6);
    ranks[lengths.filter((other) => other > length(right)).length]++;
    places[options.indexOf(right)]++;
  }
  expect(Math.max(...ranks, ...places), `${ranks} and ${places}`).toBeLessThan(choices.length / 2);
});

test('a number that was only rounded is called close', async ({ page }) => {
  await open(page, 'lesson=lattice&screen=6');
  await page.getByLabel('Your answer').fill('2.7');
  await button(page, 'Check').click();
  await expect(outcome(page)).toContainText('That is close');
  await page.getByLabel('Your answer').fill('2');
  await button(page, 'Check').click();
  await expect(outcome(page)).toContainText('too small');
});

test('answers can be clicked on the drawing, and the drawing taken to the editor', async ({
  page,
}) => {
  await open(page, 'lesson=lp');
  await expect(page.getByTestId('screen')).toBeVisible();
  const { x, y, width, height } = await page.getByTestId('drawing').boundingBox();
  // The ring's top middle point is b.
  for (
    let up = 0;
    up < 200 && !(await page.locator('.chip[aria-pressed=true]').count());
    up += 20
  ) {
    await page.mouse.click(x + width / 2, y + height / 2 - up);
  }
  await expect(page.locator('.chip[aria-pressed=true]')).toHaveText('b');
  await button(page, 'Edit this drawing').click();
  await expect(page.getByTestId('lp-value')).toHaveText('2.5');
  await expect(button(page, 'Point')).toBeVisible();
});
