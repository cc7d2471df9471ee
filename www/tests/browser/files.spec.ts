import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import loadHighs from 'highs';
import { button, casePath, exported, instanceOf, openText, sketchOf } from '../support/canvas.ts';
import { expect, open, solved, test } from '../support/page.ts';

test('cells pasted from a spreadsheet, and a dropped file, open as drawings', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page);
  await page.evaluate(() =>
    navigator.clipboard.writeText('X\tY\tX2\tY2\r\n0,5\t0\r\n0\t0\t1\t0\r\n'),
  );
  await page.keyboard.press('Control+v');
  await expect(page.getByTestId('lp-value')).toHaveText('1');
  expect(await sketchOf(page)).toBe('0.5,0 | 0,0-1,0');

  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'gap.json'));
      return transfer;
    },
    readFileSync(casePath('gap'), 'utf8'),
  );
  await page.getByTestId('drawing').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByTestId('lp-value')).toHaveText('8');
});

test('an Ipe file reports what was skipped', async ({ page }) => {
  await open(page);
  await page.getByTestId('open-file').setInputFiles('../tests/frozen/v1/drawing.ipe');
  await expect(page.getByTestId('file-report')).toContainText('1 text object');
  await expect(page.getByTestId('lp-value')).toHaveText('1');
});

test('every export holds what the page shows', async ({ page }) => {
  await open(page);
  await page.keyboard.press('End');
  const text = async (item: RegExp) => (await exported(page, item)).toString();
  expect(JSON.parse(await text(/^Result as JSON/)).cost).toBe(38);
  expect((await text(/^Result as CSV/)).trim().split('\n')).toHaveLength(1 + 17);
  // The repairs are a and i, whose weights are written in the repair's violet.
  expect(await text(/^SVG/)).toMatch(/fill="#7b3fb5">3<.*fill="#7b3fb5">2</s);
  expect(await text(/^TikZ/)).toMatch(/text=hitsegRepair.*bfseries 3/);
  expect(await text(/^Beamer/)).toContain('Find the blocks');
  expect((await exported(page, /^PNG/)).subarray(1, 4).toString()).toBe('PNG');

  const highs = await loadHighs();
  expect(highs.solve(await text(/^LP text/)).ObjectiveValue).toBeCloseTo(100 / 3);
  expect(highs.solve(await text(/^Integer program/)).ObjectiveValue).toBeCloseTo(35);

  const instance = await instanceOf(page);
  for (const file of [await text(/^Instance as CSV/), await text(/^Ipe/)]) {
    await open(page, 'example=gap');
    await openText(page, 'again', file);
    await expect(page.getByTestId('lp-value')).toHaveText('33.3333');
    expect(await instanceOf(page)).toEqual(instance);
  }
});

test('the single file works from disk, with lessons, and its links open elsewhere', async ({
  page,
  context,
}) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(`${pathToFileURL('../dist/hitseg.html')}#lesson=lp&screen=2`);
  await expect(page.locator('.katex').first()).toBeVisible();
  await button(page, 'Edit this drawing').click();
  await button(page, 'Share').click();
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  expect(link).toMatch(/^#v1\./);
  expect(requests.filter((url) => /^https?:/.test(url))).toEqual([]);

  const other = await context.newPage();
  await open(other);
  await button(other, 'Share').click();
  await other.getByText('Open a link').click();
  await other.getByLabel('Link to open').fill(link);
  await other.keyboard.press('Enter');
  await expect(other.getByTestId('lp-value')).toHaveText('2.5');
  await solved(other);
});
