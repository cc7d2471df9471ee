import type { Locator, Page } from '@playwright/test';
import { button } from './canvas.ts';
import { expect } from './page.ts';

/** Leaves just the buttons with these names pressed. A mass after a name is passed over. */
export async function mark(question: Locator, names: string[]) {
  await question.locator('.chip').first().waitFor();
  for (const chip of await question.locator('.chip').all()) {
    const isWanted = names.includes((await chip.textContent())?.split(':')[0] ?? '');
    if (String(isWanted) !== (await chip.getAttribute('aria-pressed'))) await chip.click();
  }
}

/** Tries one step of the algorithm by hand: names to mark, or the cost. */
export async function tryStep(page: Page, step: string) {
  if (/^\d/.test(step)) await page.getByLabel('The cost').fill(step);
  else await mark(page.getByTestId('steps'), step.split(' '));
  await button(page, 'Check').click();
}

/** Does steps that are all right, written as `a c; b; 12`. */
export async function doSteps(page: Page, steps: string) {
  const sheet = page.getByTestId('steps');
  let done = Number(await sheet.getAttribute('data-done'));
  for (const step of steps.split('; ')) {
    await tryStep(page, step);
    await expect(sheet, step).toHaveAttribute('data-done', String(++done));
  }
}
