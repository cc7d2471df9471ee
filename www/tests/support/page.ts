import { createRequire } from 'node:module';
import { test as base, expect, type Page } from '@playwright/test';

export { expect };

/** Collects what a page reports as errors, in its console or uncaught. */
export function watchErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  return errors;
}

/** Playwright's `test`, which also fails on any error in the page's console. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const errors = watchErrors(page);
    await use(page);
    expect(errors).toEqual([]);
  },
});

/** Waits until the open drawing has its run. */
export async function solved(page: Page): Promise<void> {
  await expect(page.locator('.stage')).toHaveAttribute('data-status', 'solved');
}

/** Opens the page afresh at a fragment, such as `example=gap`, and waits for its run. */
export async function open(page: Page, fragment = ''): Promise<void> {
  await page.goto('about:blank');
  await page.goto(fragment ? `./#${fragment}` : './');
  await solved(page);
}

/** The number in `lp-value`, `final-cost` or the like. */
export async function numberIn(page: Page, testId: string): Promise<number> {
  return Number(await page.getByTestId(testId).textContent());
}

/** Fails on anything serious or critical that axe-core finds in the page as it stands. */
export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate(() => 'axe' in window))) {
    await page.addScriptTag({
      path: createRequire(import.meta.url).resolve('axe-core/axe.min.js'),
    });
  }
  const faults = await page.evaluate(async () => {
    const { axe } = window as unknown as { axe: typeof import('axe-core') };
    const { violations } = await axe.run({ resultTypes: ['violations'] });
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html.slice(0, 160)).join(' | ')}`);
  });
  expect(faults).toEqual([]);
}
