import type { Page } from '@playwright/test';
import { button } from '../support/canvas.ts';
import { cutOff } from '../support/cut-off.ts';
import { LESSONS } from '../support/lessons.ts';
import { expect, open, solved, test } from '../support/page.ts';

const SIZES = {
  explore: ['1280x720', '1024x768', '390x720', '740x340'],
  present: ['1024x768', '1920x1080'],
};

async function faultsAt(page: Page, sizes: string[], place: string): Promise<string[]> {
  const faults: string[] = [];
  for (const size of sizes) {
    const [width, height] = size.split('x').map(Number);
    await page.setViewportSize({ width, height });
    const [first] = await page.evaluate(cutOff);
    if (first) faults.push(`${place} at ${size}: ${first}`);
  }
  return faults;
}

test.use({ reducedMotion: 'reduce' });

for (const [mode, sizes] of Object.entries(SIZES)) {
  test(`nothing is cut off on any built-in screen, mode=${mode}`, async ({ page }) => {
    test.slow();
    await open(page);
    const faults: string[] = [];
    for (const { id, screens } of LESSONS) {
      for (const [at, screen] of screens.entries()) {
        if (at === 0) await page.goto(`./#lesson=${id}&mode=${mode}`);
        else await page.locator('.lesson-head nav button').nth(at).dispatchEvent('click');
        await expect(page.getByTestId('screen').locator('h2')).toHaveText(screen.title);
        if (screen.showAfter) await button(page, 'Show the answer').click();
        if (screen.show === 'roundings') await button(page, 'Run 10,000 roundings').click();
        if (screen.show === 'roundings') await expect(page.getByTestId('figure')).toBeVisible();
        await expect(page.locator('.pending')).toHaveCount(0);
        faults.push(...(await faultsAt(page, sizes, `${id} ${at + 1}`)));
      }
    }
    expect(faults).toEqual([]);
  });
}

test("the Proof tab's figures and each method's pseudocode are whole", async ({ page }) => {
  await open(page);
  const faults: string[] = [];
  for (const part of ['tails', 'heavy', 'floors', 'line', 'shared', 'improved']) {
    await page.goto(`./#example=welcome&tab=proof&part=${part}`);
    await expect(page.locator('.easel').getByTestId('figure')).toBeVisible();
    faults.push(...(await faultsAt(page, SIZES.explore, part)));
  }
  // Its weights are equal, so it allows every method.
  await page.goto('./#example=odd-cycle&mode=present');
  await page.getByText('Method:').click();
  const methods = page.getByLabel('Method', { exact: true });
  await expect(methods).toBeAttached();
  for (let index = 0; index < (await methods.locator('option').count()); index++) {
    await button(page, 'Show the words').click();
    await methods.selectOption({ index });
    await solved(page);
    await button(page, 'Show the pseudocode').click();
    await expect(page.locator('.code-panel li').first()).toBeVisible();
    faults.push(...(await faultsAt(page, SIZES.present, `method ${index}`)));
  }
  expect(faults).toEqual([]);
});
