import type { Page } from '@playwright/test';
import { button, downloaded } from '../support/canvas.ts';
import * as lessons from '../support/lessons.ts';
import { expect, open, solved, test } from '../support/page.ts';

test.use({ actionTimeout: 30_000 });

const { field, handIn, marksFor, phone, HOMEWORK } = lessons;

async function answer(page: Page, points: string[], number: string, choice: string) {
  for (const name of points) await button(page, name).click();
  await button(page, 'Next').click();
  await page.getByLabel('Your answer').fill(number);
  await button(page, 'Next').click();
  await button(page, choice).click();
}

test('links are marked afresh against the original, however they are pasted', async ({
  page,
  browser,
}) => {
  test.slow();
  await lessons.editLesson(page, HOMEWORK);
  const link = await lessons.sharedLink(page);
  const student = await phone(browser, link);
  await answer(student, ['a', 'c', 'd'], '9/2', 'The LP');
  // Without hints, nothing tells right from wrong.
  await expect(student.getByTestId('feedback')).toHaveCount(0);
  const right = await handIn(student, 'Åsa');

  const handed = async (yaml: string, name: string, points: string[]) => {
    await button(student, 'Start again').click();
    await lessons.openLesson(student, yaml);
    await answer(student, points, '4,5', 'OPT');
    return handIn(student, name);
  };
  const wrong = await handed(HOMEWORK, '=1+1', ['b', 'c', 'd']);
  const lighter = await handed(HOMEWORK.replace('1.2.2', '1.1.1'), 'Eli', ['b', 'c', 'd']);
  const opened = await handed(HOMEWORK.replace('solutions: false\n', ''), 'Kim', ['a', 'c', 'e']);
  const broken = right.replace(/.{70}/g, '$&\n> ');
  const pasted = [
    `> ${broken}`,
    '',
    `Here is mine (${wrong}&score=3). See https://example.org too.`,
    `Eli\t${lighter}`,
    `"Kim","${opened.replaceAll('&', '&amp;')}"`,
    `Cut: ${right.slice(0, -12)}`,
  ];
  const rows = await marksFor(page, pasted.join('\n'));
  expect(rows.slice(0, 4)).toEqual([
    ['Åsa', '3 / 3', '✓ a, c, d', '✓ 9/2', '✓ B', ''],
    ['=1+1', '1 / 3', '✗ b, c, d', '✓ 4,5', '✗ A', ''],
    ['Eli', '1 / 3', '✗ b, c, d', '✓ 4,5', '✗ A', 'Altered: another drawing in questions 1, 2.'],
    ['Kim', '2 / 3', '✓ a, c, e', '✓ 4,5', '✗ A', 'Altered: solution switched on.'],
  ]);
  expect(rows[4]).toEqual(['Cut', '', expect.stringContaining('cut off')]);
  const csv = (await downloaded(page, () => button(page, 'Download CSV').click())).toString();
  expect(csv).toContain(`\r\n"'=1+1",1,3,no,`);
  expect(csv).toContain('\r\n"Eli",1,3,yes,');
});

test('a run by hand that was only begun is still open', async ({ page }) => {
  await lessons.openLesson(page, lessons.BY_HAND);
  await button(page, 'e: 1/2').click();
  await button(page, 'Hand in').click();
  await expect(page.getByRole('dialog')).toContainText('Still open: screen 1');
});

async function exercise(page: Page, challenge: string): Promise<string> {
  await button(page, 'Share').click();
  await page.getByText('Title and notes').click();
  await field(page, 'Title').fill('Sheet 2');
  await field(page, 'Notes').fill('Spend **less** than four.');
  await page.getByLabel('Opens as').selectOption(challenge);
  await page.getByLabel('Offer the solution').uncheck();
  const link = await field(page, 'Link').inputValue();
  await page.keyboard.press('Escape');
  return link;
}

test("an exercise shows its author's task, keeps the picks, and is marked", async ({
  page,
  browser,
}) => {
  await open(page, 'example=odd-cycle');
  await page.keyboard.press('End');
  const student = await phone(browser, await exercise(page, 'hand'));
  await expect(student.getByTestId('notes')).toHaveText('Sheet 2Spend less than four.');
  const chips = student.getByTestId('toggles').getByRole('button');
  await expect(chips).toHaveCount(5);
  for (const chip of await chips.all()) await chip.tap();
  await expect(student.getByTestId('verdict')).toContainText('Every segment is hit');
  await expect(student.getByRole('button', { name: /Show an optimal set|Play/ })).toHaveCount(0);
  const all = await handIn(student, 'All');
  await student.reload();
  await expect(chips.and(student.locator('[aria-pressed=true]'))).toHaveCount(5);
  // Of a ring of five, any two that are not neighbours can be left out.
  await chips.first().tap();
  for (const chip of (await chips.all()).slice(1)) {
    await chip.tap();
    if (await student.getByText('That is optimal').isVisible()) break;
    await chip.tap();
  }
  const best = await handIn(student, 'Best');
  const opened = (await handIn(student, 'Opened')).replace('&solutions=no', '');
  expect(await marksFor(page, [all, best, best, opened].join('\n'))).toEqual([
    ['All', '0 / 1', '✗ cost 5', ''],
    ['Best', '1 / 1', '✓ cost 3', ''],
    ['Opened', '1 / 1', '✓ cost 3', 'Altered: solution switched on.'],
  ]);
});

test('an optimum is offered only after an attempt, and the lecturer learns of it', async ({
  page,
}) => {
  await open(page, 'example=odd-cycle&challenge=hand');
  const chips = page.getByTestId('toggles').getByRole('button');
  await expect(chips).toHaveCount(5);
  await expect(button(page, 'Show an optimal set')).toHaveCount(0);
  for (const chip of await chips.all()) await chip.click();
  await button(page, 'Show an optimal set').click();
  const [row] = await marksFor(page, await handIn(page, 'Peek'));
  expect(row.at(-1)).toBe('Saw the solution.');
});

test('shifts are handed in as picks are', async ({ page }) => {
  await open(page, 'example=welcome&challenge=worst');
  await expect(page.getByTestId('verdict')).toContainText('Other shifts cost even more');
  const mild = await handIn(page, 'Mild');
  await button(page, 'Show the worst').click();
  await solved(page);
  const rows = await marksFor(page, `${mild}\n${await handIn(page, 'Worst')}`);
  expect(rows.map((row) => row[1])).toEqual(['0 / 1', '1 / 1']);
  expect(rows.join()).not.toContain('Altered');
});

test("the worst shifts so far can be had back, and another exercise's link is not called altered", async ({
  page,
}) => {
  await open(page, 'example=welcome&challenge=worst');
  await button(page, 'Show the worst').click();
  const verdict = page.getByTestId('verdict');
  await expect(verdict).not.toContainText('Other shifts cost even more');
  for (const slider of await page.locator('.challenge').getByRole('slider').all())
    await slider.fill('0.5');
  await expect(verdict).toContainText('Other shifts cost even more');
  await button(page, 'Back to my record').click();
  const worst = await handIn(page, 'Worst');

  await open(page, 'example=odd-cycle&challenge=gap');
  await expect(verdict).toContainText('below');
  const ring = await handIn(page, 'Ring');
  const rows = await marksFor(page, `${ring}\n${worst}`);
  // A ring of five has the ratio 6/5, four fifths of the way to 5/4.
  expect(rows).toEqual([
    ['Ring', '0.8 / 1', '◐ ratio 1.2', ''],
    ['Worst', '', expect.stringContaining('another exercise')],
  ]);
  await page.getByLabel('Marked against').selectOption('line 2');
  await expect(page.getByTestId('marks').locator('tbody tr').last()).toContainText('1 / 1');
});

test('the algorithm by hand is handed in, and marked by how far it got', async ({ page }) => {
  await open(page, 'challenge=steps&seed=7');
  await expect(page).toHaveTitle(/Exercise 7/);
  const sheet = page.getByTestId('steps');
  const showStep = async () => {
    const done = Number(await sheet.getAttribute('data-done'));
    await button(page, 'Show this step').click();
    await button(page, 'Check').click();
    await expect(sheet).toHaveAttribute('data-done', String(done + 1));
  };
  await showStep();
  const begun = await handIn(page, 'Begun');
  while (await button(page, 'Show this step').count()) await showStep();
  const rows = await marksFor(page, `${begun}\n${await handIn(page, 'Done')}`);
  // One step of eleven earns its share.
  expect(rows.map((row) => row[1])).toEqual(['0.091 / 1', '1 / 1']);
  expect(rows[1].at(-1)).toBe('Saw the solution.');
});
