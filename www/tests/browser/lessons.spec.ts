import { readdirSync, readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { parse } from 'yaml';
import { button } from '../support/canvas.ts';
import { expect, expectAccessible, open, test } from '../support/page.ts';

/** Worked out by hand, screen by screen: what to mark or type, or which choice, from 1. */
const ANSWERS = {
  problem: ['a c e', 'b d f', '2^17', 2],
  'one-line': ['a c f', 'b d i', undefined],
  lp: ['a c d', '1/2', '1/2', 1],
  lattice: ['1/8', 'b d', '0.1', 3, '1/2', '100/3'],
  blocks: ['d–g g–j f–l', 'd g j', 'g', '3.5', 2],
  'two-over-e': ['d f g i j l', 'j n r', '(3/4)^4', 1, '1/e', undefined, 2],
  sharper: ['g', '1/(e-1)', 2, '8/27', 2],
  gap: ['8', undefined, undefined, 2],
  derandomization: [2, undefined, 3],
  directions: ['4/9', '3', 'a–b d–e'],
  'local-search': ['b d', 'b d', 1],
  hardness: ['a c f h', 2, 2],
};

const outcome = (page: Page) => page.getByTestId('feedback');

async function mark(question: Locator, names: string[]) {
  for (const chip of await question.locator('.chip').all()) {
    const isWanted = names.includes((await chip.textContent()) ?? '');
    if (String(isWanted) !== (await chip.getAttribute('aria-pressed'))) await chip.click();
  }
}

async function give(page: Page, screen, answer: string | number) {
  const question = page.locator('.question');
  if (screen.choices)
    return question
      .getByRole('button')
      .nth(Number(answer) - 1)
      .click();
  if (screen.until) return page.getByLabel('Shift', { exact: true }).fill(String(answer));
  const fields = await question.getByRole('textbox').all();
  for (const field of fields) await field.fill(String(answer));
  if (fields.length === 0) await mark(question, String(answer).split(' '));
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
  await page.reload();
  await expect(page.getByRole('heading', { name: screen.title })).toBeVisible();
  return answer;
}

for (const file of readdirSync('lessons')) {
  const id = file.replace(/^\d+-|\.yaml$/g, '');
  const { title, screens } = parse(readFileSync(`lessons/${file}`, 'utf8'));

  test(`${title}: wrong answers are explained, and right ones accepted`, async ({ page }) => {
    await open(page);
    await button(page, 'Lessons').click();
    await page.getByTestId('lesson').filter({ hasText: title }).click();
    for (const [at, screen] of screens.entries()) {
      await expect(page.getByRole('heading', { name: screen.title })).toBeVisible();
      if (screen.ask) {
        const known = ANSWERS[id]?.[at];
        if (screen.until) await button(page, 'Check').click();
        else if (screen.choices) await give(page, screen, (known % screen.choices.length) + 1);
        else await give(page, screen, screen.number ? '99999' : '0');
        await expect(outcome(page)).toHaveAttribute('data-outcome', 'wrong');
        await expect(outcome(page)).toHaveText(/\w+ \w+ \w+ .*\./);
        await give(page, screen, known ?? (await shownAnswer(page, screen)));
        await expect(outcome(page)).toHaveAttribute('data-outcome', 'right');
      }
      await expect(page.getByTestId('screen')).not.toContainText(/\[\[|\$|\*\*|undefined|NaN/);
      if (at === 1) await expectAccessible(page);
      if (at + 1 < screens.length) await button(page, 'Next').click();
    }
    await open(page);
    await button(page, 'Lessons').click();
    await expect(page.getByTestId('lesson').filter({ hasText: title })).toContainText('done');
  });
}

test('a number that was only rounded is called close', async ({ page }) => {
  await open(page, 'lesson=lattice&screen=6');
  await page.getByLabel('Your answer').fill('33.3');
  await button(page, 'Check').click();
  await expect(outcome(page)).toContainText('That is close');
  await page.getByLabel('Your answer').fill('30');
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
