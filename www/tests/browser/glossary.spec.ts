import { button } from '../support/canvas.ts';
import { phone } from '../support/lessons.ts';
import { expect, expectAccessible, open, test } from '../support/page.ts';

test('a term shows its definition to the pointer and the keyboard', async ({ page }) => {
  await open(page, 'lesson=lp&screen=floor&mode=present');
  const term = page.getByTestId('screen').locator('.term', { hasText: 'feasible' });
  const definition = page.getByRole('tooltip');
  await term.hover();
  await expect(definition).toContainText('Satisfying all constraints');
  await expect(definition).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);
  await page.mouse.move(5, 300);
  await expect(definition).toHaveCount(0);

  await term.focus();
  await page.keyboard.press('Tab');
  await expect(definition).toContainText('The least cost of any hitting set');
  await page.keyboard.press('Escape');
  await expect(definition).toHaveCount(0);
  await page.keyboard.press('Enter');
  await expect(definition).toBeVisible();
  await expect(page).toHaveURL(/screen=floor&mode=present/);
});

test("on a phone, a tap opens and closes a term of the narration's", async ({ browser, page }) => {
  await open(page);
  const small = await phone(browser, page.url());
  await small.getByLabel('Position').fill('1');
  const narration = small.getByTestId('narration');
  await narration.locator('.term', { hasText: 'mass' }).tap();
  await expect(small.getByRole('tooltip')).toBeInViewport({ ratio: 1 });
  await small.getByRole('heading', { name: 'hitseg' }).tap();
  await expect(small.getByRole('tooltip')).toHaveCount(0);
});

test('the glossary opens from Lessons, and leads to the lesson of a term', async ({ page }) => {
  await open(page);
  await button(page, 'Lessons').click();
  await button(page, 'Glossary').click();
  const entry = page.locator('.glossary > div', { hasText: 'A polynomial-time approximation' });
  await entry.getByRole('link', { name: 'Lesson 11' }).click();
  await expect(page.getByTestId('screen')).toContainText('Local search');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});
