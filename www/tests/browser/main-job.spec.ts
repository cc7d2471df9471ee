import { readFileSync } from 'node:fs';
import {
  button,
  casePath,
  drag,
  newDrawing,
  openText,
  pixels,
  sketchOf,
} from '../support/canvas.ts';
import { expect, numberIn, open, solved, test, watchErrors } from '../support/page.ts';

test('draw an instance, play it, drag a shift, and open its link in a new profile', async ({
  page,
  browser,
}) => {
  const at = await newDrawing(page);
  const ring: [number, number][] = [
    [2, 4],
    [4, 4],
    [6, 4],
    [6, 2],
    [2, 2],
  ];
  for (const corner of ring) await page.mouse.click(...at(...corner));
  await button(page, 'Segment').click();
  for (const [index, corner] of ring.entries()) {
    await drag(page, at(...corner), at(...ring[(index + 1) % 5]));
  }
  await expect(page.getByTestId('lp-value')).toHaveText('2.5');
  await expect(page.getByTestId('optimum')).toHaveText('3');

  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
  await page.keyboard.press('f');
  await page.getByLabel('Speed').selectOption('4');
  await button(page, 'Play').click();
  const title = page.getByTestId('narration').getByRole('heading');
  for (const step of ['Solve the LP', 'Round row 1 of 2', 'Find the blocks', 'The result']) {
    await expect.poll(() => title.textContent(), { intervals: [30] }).toBe(step);
  }
  await expect(button(page, 'Play')).toBeVisible();

  // The top row holds three halves: shifts below 1/2 pick its ends, and the others its middle.
  await button(page, /Shift/).click();
  await button(page, 'Step forward').click();
  await expect(title).toHaveText('Round row 2 of 2');
  await expect(page.getByLabel('Position')).toHaveValue('3');
  const picks = () => page.getByTestId('narration').locator('.chip').allTextContents();
  const stage = await page.getByTestId('drawing').boundingBox();
  const [x, y] = [stage.width / 3, stage.y + stage.height - 125];
  const seen = new Set<string>();
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let moved = 0; moved <= 400; moved += 50) {
    await page.mouse.move(x + moved, y);
    seen.add((await picks()).join());
  }
  await page.mouse.up();
  expect([...seen].sort()).toEqual(['p0,p2', 'p1']);

  await page.mouse.move(0, 0);
  await button(page, 'Share').click();
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  await expect(page).toHaveURL(link);
  await page.keyboard.press('Escape');

  const other = await (await browser.newContext()).newPage();
  const errors = watchErrors(other);
  await other.goto(link);
  await solved(other);
  const narration = await page.getByTestId('narration').textContent();
  expect(await other.getByTestId('narration').textContent()).toBe(narration);
  expect(await numberIn(other, 'final-cost')).toBe(await numberIn(page, 'final-cost'));
  expect(await sketchOf(other)).toBe(await sketchOf(page));
  expect(errors).toEqual([]);
});

test('a reference case opens from a file and shows the whole algorithm', async ({ page }) => {
  await open(page);
  await page.getByTestId('open-file').setInputFiles(casePath('streets'));
  const { lp, opt } = JSON.parse(readFileSync(casePath('answers'), 'utf8')).streets;
  await expect(page.getByTestId('lp-value')).toHaveText(String(lp));
  await expect(page.getByTestId('optimum')).toHaveText(String(opt));
  await button(page, 'Play').click();
  await page.getByLabel('Speed').selectOption('4');
  await expect(page.getByTestId('narration')).toContainText('The result', { timeout: 60_000 });
  expect(await numberIn(page, 'final-cost')).toBeGreaterThanOrEqual(opt);
});

test('playback moves between steps, and a step looks the same from either side', async ({
  page,
}) => {
  await open(page);
  const position = page.getByLabel('Position');
  await position.fill('2');
  const forward = await pixels(page);
  await position.fill('3');
  expect(await pixels(page)).not.toBe(forward);
  await page.keyboard.press('ArrowLeft');
  await expect(position).toHaveValue('2');
  expect(await pixels(page)).toBe(forward);
});

test('new shifts change the cost but not the LP, and a chip lights up its point', async ({
  page,
}) => {
  await open(page);
  await page.keyboard.press('End');
  const costs = new Set<number>();
  for (let tries = 0; tries < 25; tries++) {
    await button(page, 'New shifts').click();
    costs.add(await numberIn(page, 'final-cost'));
  }
  expect(costs.size).toBeGreaterThan(1);
  await expect(page.getByTestId('lp-value')).toHaveText('33.3333');
  const plain = await pixels(page);
  await page.getByTestId('narration').locator('.chip').first().hover();
  expect(await pixels(page)).not.toBe(plain);
});

test('an empty segment is explained and can be given a point', async ({ page }) => {
  const at = await newDrawing(page);
  await page.keyboard.press('s');
  await drag(page, at(2, 3), at(6, 3));
  await expect(page.getByTestId('problem')).toContainText('Segment 0 has no point on it');
  await button(page, 'Add a point').click();
  await expect(page.getByTestId('final-cost')).toHaveText('1');
  await expect(page.getByTestId('integral')).toContainText('Nothing to round');
  await button(page, 'Open a fractional example').click();
  await expect(page.getByTestId('lp-value')).toHaveText('2.5');
});

test('a bad file names its cause, and the drawing stays', async ({ page }) => {
  await open(page);
  const cases = [
    ['{"points": [{"x": 0, "y": 0, "weight": -1}], "segments": []}', 'must not be negative'],
    ['{"points": [{"x": 0, "y": 0, "weight": "a"}], "segments": []}', 'is not a number'],
    ['{"points": [', 'cut off'],
  ];
  for (const [text, cause] of cases) {
    await openText(page, 'bad.json', text);
    await expect(page.getByTestId('problem')).toContainText(cause);
    await expect(page.getByTestId('lp-value')).toHaveText('33.3333');
  }
});

test('a browser without WebAssembly gets a plain message', async ({ page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(window, 'WebAssembly'));
  await page.goto('./');
  await expect(page.getByTestId('problem')).toContainText('needs WebAssembly');
});

test('a browser without SIMD gets a plain message', async ({ page }) => {
  await page.addInitScript(() => Object.assign(WebAssembly, { validate: () => false }));
  await page.goto('./');
  await expect(page.getByTestId('problem')).toContainText('needs WebAssembly SIMD');
});

test('the frame and a progress sign show until the one wasm module arrives', async ({ page }) => {
  let arrive = () => {};
  const arrival = new Promise((resolve) => {
    arrive = resolve;
  });
  const modules = new Set();
  await page.route(/(?<!-later)\.wasm$/, async (route) => {
    modules.add(route.request().url());
    await arrival;
    await route.continue();
  });
  await page.goto('./', { waitUntil: 'commit' });
  await expect(page.getByRole('progressbar', { name: 'Loading' })).toBeVisible();
  await expect(page.getByText('hitseg', { exact: true })).toBeVisible();
  arrive();
  await expect(page.getByTestId('final-cost')).toHaveText(/\d/);
  expect(modules.size).toBe(1);
});
