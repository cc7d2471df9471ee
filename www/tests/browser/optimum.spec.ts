import type { Locator, Page } from '@playwright/test';
import { openText } from '../support/canvas.ts';
import { expect, numberIn, open, solved, test } from '../support/page.ts';

/** A half-full grid on which every three points in a row or column are a segment: hard to prove. */
async function openHardGrid(page: Page): Promise<void> {
  const cells = Array.from({ length: 26 * 26 }, (_, at) => [at % 26, Math.floor(at / 26)]);
  const used = cells.filter((_, at) => (at ** 3 + 7 * at) % 1009 < 505);
  const segments = [0, 1].flatMap((axis) =>
    Array.from({ length: 26 }, (_, at) => used.filter((cell) => cell[axis] === at)).flatMap(
      (line) => line.slice(2).map((to, first) => ({ from: line[first], to })),
    ),
  );
  const points = used.map(([x, y]) => ({ x, y }));
  await open(page);
  await openText(page, 'grid.json', JSON.stringify({ title: 'Hard grid', points, segments }));
  await expect(page.getByRole('heading', { name: 'Hard grid' })).toBeVisible();
  await solved(page);
}

async function boundsIn(text: Locator): Promise<number[]> {
  const [, lower, upper] =
    /between ([\d.]+) and (\d+)/.exec((await text.textContent()) ?? '') ?? [];
  return [Number(lower), Number(upper)];
}

test('while exact runs, both of its bounds close', async ({ page }) => {
  await openHardGrid(page);
  const [lp, rounded] = [await numberIn(page, 'lp-value'), await numberIn(page, 'final-cost')];
  await page.getByText(/^Method:/).click();
  await page.getByLabel('Method', { exact: true }).selectOption('exact');
  const status = page.locator('.solve-status');
  await expect(status).toContainText(/Searching.*between/);
  const hasClosed = async () => {
    const [raised, lowered] = await boundsIn(status);
    return lp + 2 < raised && raised < lowered && lowered < rounded;
  };
  await expect.poll(hasClosed, { timeout: 30_000 }).toBe(true);
  await status.getByRole('button', { name: 'Cancel' }).click();
  await expect(status).toContainText('cancelled');
});
