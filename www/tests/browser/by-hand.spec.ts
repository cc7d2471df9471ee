import { doSteps, mark, tryStep } from '../support/answers.ts';
import { button, instanceOf, pixels } from '../support/canvas.ts';
import { expect, expectAccessible, open, solved, test } from '../support/page.ts';

const sheet = (page) => page.getByTestId('steps');
const mistake = (page) => page.getByTestId('mistake');

async function showEveryStep(page) {
  while (await button(page, 'Show this step').count()) {
    const done = Number(await sheet(page).getAttribute('data-done'));
    await button(page, 'Show this step').click();
    await button(page, 'Check').click();
    await expect(sheet(page)).toHaveAttribute('data-done', String(done + 1));
  }
}

test('each kind of step explains its mistake, and either cheapest repair counts', async ({
  page,
}) => {
  await open(page, 'lesson=blocks&screen=by-hand');
  await mark(sheet(page), ['n']);
  const before = await pixels(page);
  await button(page, 'Check').click();
  await expect(mistake(page)).toContainText('The interval of n goes from 1/3 to 1');
  await expect(mistake(page).locator('.tooth')).toHaveCount(2);
  expect(await pixels(page)).not.toBe(before);
  await expectAccessible(page);
  for (const [right, wrong, why] of [
    ['m o; l; h; e; b', 'a–d b–h', 'Segment b–h is already hit'],
    ['a–d d–j c–f', 'd g j', 'So it includes a'],
    ['a d g j; c f i', 'a g', 'could replace a and g (weight 4) by a choice of weight 2'],
    ['d; f', '20', 'That is the cost of Phase I alone'],
  ]) {
    await doSteps(page, right);
    await tryStep(page, wrong);
    await expect(mistake(page)).toContainText(why);
  }
  await doSteps(page, '20 + 5');
  await expect(page.getByTestId('feedback')).toHaveAttribute('data-outcome', 'right');
});

test('a seed or a link repeats an exercise, with the steps that are done', async ({ page }) => {
  await open(page, 'challenge=steps&seed=7');
  await expect(page).toHaveTitle(/Exercise 7/);
  const { points } = await instanceOf(page);
  expect(points.map(({ weight }) => weight).join('')).toBe('582375498375242');
  await showEveryStep(page);
  await expect(page.getByTestId('verdict')).toContainText('cost of 49.');

  await button(page, 'Another').click();
  await expect(sheet(page)).toHaveAttribute('data-done', '0');
  await button(page, 'Show this step').click();
  await button(page, 'Check').click();
  await expect(sheet(page)).toHaveAttribute('data-done', '1');
  const words = await sheet(page).innerText();
  await page.evaluate(() => window.dispatchEvent(new Event('blur')));
  await open(page, new URL(page.url()).hash.slice(1));
  await expect(sheet(page)).toHaveText(words, { useInnerText: true });
});

test('it works on any method and any drawing in two directions', async ({ page }) => {
  for (const example of ['derandomized', 'split-trap', 'lines', 'unions', 'integral']) {
    await open(page, `example=${example}&challenge=steps`);
    await expect(sheet(page)).toBeVisible();
    await solved(page);
    await showEveryStep(page);
    await expect(page.getByTestId('verdict')).toContainText('Every step is done');
  }
  await open(page, 'example=three-directions&challenge=steps');
  await expect(page.getByText('for two directions')).toBeVisible();
});

test('without hints a wrong step is refused, and not explained', async ({ page }) => {
  await open(page, 'challenge=steps&seed=7&hints=no&solutions=no');
  await expect(page).toHaveTitle(/Exercise 7/);
  await tryStep(page, '');
  await expect(mistake(page)).toHaveText('That is not right yet.');
  await expect(button(page, 'Show this step')).toHaveCount(0);
});
