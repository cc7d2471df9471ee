import type { Page } from '@playwright/test';
import {
  button,
  downloaded,
  newDrawing,
  pixels,
  type Spot,
  sketchOf,
  touch,
} from '../support/canvas.ts';
import { expect, open, solved, test } from '../support/page.ts';

const weightField = (page: Page) => page.getByRole('textbox', { name: 'Weight', exact: true });

test('the first screen has few controls, and none moves as the others appear', async ({ page }) => {
  await open(page);
  const controls = page.locator('button, a, input, select, summary').filter({ visible: true });
  expect(await controls.count()).toBeLessThanOrEqual(26);
  const places = () =>
    Promise.all(
      [page.getByLabel('Position'), button(page, 'Step forward'), button(page, 'Point')].map(
        (control) => control.boundingBox(),
      ),
    );
  const before = await places();
  for (const key of ['End', '+', 'Control+a', '2']) await page.keyboard.press(key);
  for (const name of ['Step back', 'New shifts', 'Predict', 'Fit', 'Undo', 'Add to a lesson']) {
    await expect(button(page, name)).toBeVisible();
  }
  expect(await places()).toEqual(before);
});

test('a click on the position bar, or Pause, rests on a step of the run', async ({ page }) => {
  await open(page);
  const position = page.getByLabel('Position');
  const bar = await position.boundingBox();
  await page.mouse.click(bar.x + 0.4 * bar.width, bar.y + bar.height / 2);
  await expect(position).toHaveValue('4');
  const clicked = await pixels(page);
  await page.keyboard.press('p');
  await expect(button(page, 'Point')).toHaveAttribute('aria-pressed', 'true');
  await page.keyboard.press('v');

  await position.fill('3');
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await button(page, 'Play').click();
  await page.clock.runFor(600);
  await expect(position).toHaveValue(/^3\.\d/);
  await button(page, 'Pause').click();
  await page.clock.resume();
  await expect(position).toHaveValue('4');
  expect(await pixels(page)).toBe(clicked);
});

test('a grid is joined, an end point weighed, and Play pressed without Enter', async ({ page }) => {
  const at = await newDrawing(page);
  for (const x of [2, 4, 6]) await page.mouse.click(...at(x, 3));
  await button(page, 'Join neighbours').click();
  await button(page, 'Select').click();
  await page.keyboard.press('Escape');
  await page.mouse.click(...at(5, 3));
  await expect(page.getByLabel('Selection')).toContainText('Segment');
  await page.mouse.click(...at(6, 3));
  // A pause, and the mouse leaving the drawing, do not end a number.
  for (const [second, key] of ['2', '5', 'Backspace', '7'].entries()) {
    await page.clock.setFixedTime(Date.now() + 5000 * second);
    await page.mouse.move(...(second % 2 ? at(1, 1) : ([0, 0] as Spot)));
    await page.keyboard.press(key);
  }
  await expect(weightField(page)).toHaveValue('27');
  await page.keyboard.press('Enter');
  await page.keyboard.press('3');
  await expect(weightField(page)).toHaveValue('3');

  // This method is solved in the worker, so its run arrives after the click.
  await page.getByText('Method:').click();
  await page.getByLabel('Method', { exact: true }).selectOption('derandomized');
  await solved(page);
  await weightField(page).fill('9');
  await button(page, 'Play').click();
  await expect(button(page, 'Pause')).toBeVisible();
  await expect(page.getByTestId('narration')).toHaveAttribute('data-step', '1');
  await expect(page.getByLabel('Selection')).toBeHidden();
  expect(await sketchOf(page)).toBe('2,3 4,3 6,3*9 | 2,3-4,3 4,3-6,3');
});

test('the Point tool puts a point where a gauge is', async ({ page }) => {
  await open(page);
  await page.keyboard.press('End');
  const canvas = page.getByTestId('drawing');
  const { x, y, width } = await canvas.boundingBox();
  let gauge: Spot;
  for (let down = 40; (await canvas.getAttribute('data-over')) !== 'shift'; down += 12) {
    expect(down).toBeLessThan(300);
    gauge = [x + width - 40, y + down];
    await page.mouse.move(...gauge);
  }
  await page.keyboard.press('p');
  await page.mouse.click(...gauge);
  await expect(canvas).toHaveAccessibleName(/18 points/);
});

test("refused text in the table never moves to another point's row", async ({ page }) => {
  await open(page, 'tab=table');
  const cell = page.getByLabel('weight of point 2', { exact: true });
  await cell.fill('-5');
  await cell.press('Enter');
  await expect(cell).toHaveAttribute('aria-invalid', 'true');
  await page.getByLabel('Select point 0', { exact: true }).check();
  await page.keyboard.press('Delete');
  await expect(cell).toHaveValue('4');
});

test('a typed formula is kept, and a new name reaches the file', async ({ page }) => {
  await open(page, 'example=two-sat');
  for (const formula of ['(a or b)', '(a or not b) and (b or c)']) {
    await page.getByLabel('Formula', { exact: true }).fill(formula);
    await button(page, 'Draw it').click();
    await expect(button(page, /^Draw( it|ing…)$/)).toBeHidden();
    await solved(page);
  }
  await page.goBack();
  await expect(page.getByLabel('Formula', { exact: true })).toHaveValue(/^\(a \S+ b\)$/);

  await button(page, 'Drawings').click();
  const rows = page.getByRole('dialog').getByRole('listitem');
  await expect(rows).toHaveCount(2);
  for (const [isOpen, name] of [
    [true, 'Open one'],
    [false, 'Closed one'],
  ] as const) {
    const row = rows.filter({ has: page.locator(`[aria-current=${isOpen}]`) });
    await row.getByRole('button', { name: /^Rename/ }).click();
    await page.keyboard.type(`${name}\n`);
    const file = await downloaded(page, () => button(page, `Download ${name}`).click());
    expect(JSON.parse(file.toString()).title).toBe(name);
  }
  await button(page, 'Delete Closed one').click();
  await expect(rows).toHaveCount(1);
  await page.keyboard.press('j');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByTestId('note')).toBeHidden();
  await expect(page.getByRole('heading', { name: 'Open one' })).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 720 }, hasTouch: true, isMobile: true });

  test('a tap presses nothing that appears under the finger', async ({ page }) => {
    const at = await newDrawing(page);
    await page.touchscreen.tap(...at(4, 3));
    const drawn = await page.locator('.overlay').boundingBox();
    for (const [number, control] of [button(page, 'Delete'), weightField(page)].entries()) {
      const { x, y, width } = await control.boundingBox();
      const under: Spot = [x + width / 2, y + 4];
      expect(under[1]).toBeLessThan(drawn.y + drawn.height);
      await page.keyboard.press('Escape');
      await page.touchscreen.tap(...under);
      await expect(page.getByLabel('Selection')).toContainText(`Point p${number + 1}`);
      await expect(weightField(page)).not.toBeFocused();
    }
    await button(page, 'Delete').tap();
    await expect(page.getByTestId('drawing')).toHaveAccessibleName(/2 points/);
  });

  test('a drag after a stray tap draws the segment that was dragged', async ({ page }) => {
    const at = await newDrawing(page);
    await button(page, 'Segment').tap();
    await page.touchscreen.tap(...at(2, 4));
    await touch(page, [[at(3, 3)], [at(4, 3)], [at(5, 3)]]);
    expect(await sketchOf(page)).toBe('| 3,3-5,3');
  });
});
