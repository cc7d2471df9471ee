import type { Page } from '@playwright/test';
import { button, downloaded } from '../support/canvas.ts';
import * as lessons from '../support/lessons.ts';
import { expect, open, solved, test } from '../support/page.ts';

const { field, HOMEWORK, RING } = lessons;

async function giveId(page: Page, id: string) {
  await field(page, 'Your student ID').fill(id);
  await page.keyboard.press('Enter');
  await expect(button(page, `ID ${id.toLowerCase()}`)).toBeVisible();
}

test('one switch gives each ID the variant that the editor previews', async ({ page, browser }) => {
  await lessons.editLesson(
    page,
    `title: Week 3
screens:
  - { title: LP, drawing: ${RING}, text: "Weights [[weight(a)]] [[weight(b)]] [[weight(c)]] [[weight(d)]] [[weight(e)]].", ask: The LP?, number: lp }
  - { title: Fixed, ask: How many rows?, number: 2 }`,
  );
  await page.getByText('For students').click();
  await page.getByLabel('Give each student their own variant').check();
  await expect(page.getByTestId('variants')).toContainText('their own weights and shifts');
  await expect(button(page, /Fixed\s*same for all/)).toBeVisible();
  await button(page, 'Preview the variants').click();
  const sample = page.getByTestId('variant').first();
  await sample.getByLabel('ID').fill('s42');
  const weights = await sample.getByText(/^Weights/).innerText();
  await page.keyboard.press('Escape');

  const student = await lessons.phone(browser, await lessons.sharedLink(page));
  await giveId(student, 'S24');
  await field(student, 'Your answer').fill('1');
  await button(student, 'ID s24').click();
  await giveId(student, 'S42');
  await expect(student.getByTestId('screen')).toContainText(weights);
  await expect(field(student, 'Your answer')).toHaveValue('');
  // Every mass on the ring is 1/2.
  const sum = weights.match(/\d+/g).reduce((total, weight) => total + Number(weight), 0);
  await field(student, 'Your answer').fill(`${sum}/2`);
  await button(student, 'Check').click();
  await student.reload();
  await expect(student.getByTestId('feedback')).toContainText('Right');
});

test('a student with the file of homework finds no way to a solution', async ({ page }) => {
  await lessons.openLesson(page, HOMEWORK);
  await button(page, 'File').click();
  await expect(page.locator('.menu-items button')).toHaveText([/^New/, /^Open/]);
  await page.keyboard.press('Escape');
  const downloads: unknown[] = [];
  page.on('download', (file) => downloads.push(file));
  await page.keyboard.press('Control+s');
  await button(page, 'Share').click();
  await expect(button(page, 'Beamer slides')).toBeVisible();
  await expect(page.getByText(/with the answers|YAML/)).toHaveCount(0);
  await button(page, 'Printed handout').click();
  await expect(button(page, 'Print')).toBeEnabled();
  await expect(page.getByText(/with the answers|Answer: /)).toHaveCount(0);
  await button(page, 'Close').click();
  await button(page, 'Present').click();
  await expect(page.getByRole('heading', { name: 'Whole points' })).toBeVisible();
  await expect(button(page, /What if|Show the answer/)).toHaveCount(0);
  await page.keyboard.press('PageDown');
  await expect(page.getByRole('heading', { name: 'Fractions' })).toBeVisible();
  expect(downloads).toEqual([]);
});

test('printing a run by hand shows no more than the page does', async ({ page }) => {
  const printed = async (shifts: string) => {
    await lessons.openLesson(
      page,
      lessons.BY_HAND.replace('0.7 0.6', shifts).replace('step: lp', 'step: result'),
    );
    await expect(page.getByTestId('steps')).toBeVisible();
    return page.locator('.printout').evaluate((canvas: HTMLCanvasElement) => {
      dispatchEvent(new Event('beforeprint'));
      return canvas.toDataURL();
    });
  };
  expect(await printed('0.7 0.6')).toBe(await printed('0.2 0.1'));
});

test('an answer shown in a presentation, or an exported run, is in the hand-in', async ({
  page,
}) => {
  const other = '  - { title: Other, drawing: { example: gap }, ask: The cost?, number: cost }\n';
  await lessons.openLesson(page, HOMEWORK.replace('solutions: false\n', '') + other);
  await button(page, 'Present').click();
  await button(page, 'Show the answer').click();
  await button(page, 'End the presentation').click();
  await button(page, /^Screen 4/).click();
  await solved(page);
  await downloaded(page, () => page.keyboard.press('Control+s'));
  await expect(page.getByTestId('note')).toContainText('your link will say so');
  const link = await lessons.handIn(page, 'Me');
  await open(page);
  const [row] = await lessons.marksFor(page, link);
  expect(row.join(' ')).toContain('Saw the solution of questions 1, 4.');
});

test('the editor keeps its offer, counts its mistakes, and tells of errors where they are seen', async ({
  page,
}) => {
  const filler = Array.from({ length: 8 }, (_, at) => `  - { title: Screen ${at} }\n`).join('');
  await lessons.editLesson(
    page,
    `title: Ring\nscreens:\n  - { title: First, drawing: ${RING} }\n${filler}  - { title: Last, claims: [lp < opt] }`,
  );
  await solved(page);
  await page.getByTestId('drawing').focus();
  for (const key of ['Control+a', '0']) await page.keyboard.press(key);
  await expect(button(page, 'Change them too')).toBeVisible();
  await button(page, /Screen 0/).click();
  await button(page, /First/).click();
  await page.reload();
  await button(page, 'Change them too').click();
  await button(page, '1 screen has a mistake').click();
  await expect(page.getByTestId('faults')).toContainText('is false');

  await button(page, 'Share').click();
  await button(page, 'Beamer slides').click();
  await expect(page.getByRole('dialog').getByTestId('problem')).toContainText(
    '“Last” has a mistake',
  );
});

test('the menus list every saved lesson', async ({ page }) => {
  await open(page);
  for (let saved = 0; saved < 9; saved++) {
    await button(page, 'Lessons').click();
    await button(page, 'Write a lesson').click();
    await field(page, 'Lesson title').fill(`Week ${saved}`);
    await button(page, 'Close').click();
  }
  await button(page, 'Add to a lesson').click();
  await expect(button(page, /^Week/)).toHaveCount(9);
  await button(page, 'Lessons').click();
  await page.getByRole('link', { name: /^Week 0/ }).click();
  await expect(field(page, 'Lesson title')).toHaveValue('Week 0');
});

test('a hand-in is copied from the embed code on another site', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-write']);
  await lessons.openLesson(page, HOMEWORK);
  await button(page, 'Share').click();
  await page.getByText('Embed in a page').click();
  const body = await field(page, 'Embed code').inputValue();
  // The test's own server is another origin under this name.
  await page.goto(page.url().split('#')[0].replace('127.0.0.1', 'localhost'));
  await page.setContent(body);
  const frame = page.frameLocator('iframe');
  await frame.getByRole('button', { name: 'Hand in' }).click();
  await frame.getByLabel('Your name').fill('Me');
  await frame.getByRole('button', { name: 'Copy', exact: true }).click();
  await expect(frame.getByText('Copied to the clipboard.')).toBeVisible();
});
