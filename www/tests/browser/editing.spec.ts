import type { Page } from '@playwright/test';
import {
  button,
  downloaded,
  drag,
  instanceOf,
  newDrawing,
  openText,
  pixels,
  sketchOf,
  touch,
} from '../support/canvas.ts';
import { expect, open, test } from '../support/page.ts';

const CORNER = '2,2 5,2 5,4 | 2,2-5,2 5,2-5,4';

/** Three points and two segments, with nothing selected. */
async function drawCorner(page: Page) {
  const at = await newDrawing(page);
  for (const spot of [at(2, 2), at(5.1, 2.1), at(5, 3.9)]) await page.mouse.click(...spot);
  await page.keyboard.press('s');
  await drag(page, at(2, 2), at(5, 2.1));
  // A click at each end draws a segment too.
  await page.mouse.click(...at(5, 2));
  await page.mouse.move(...at(5, 4), { steps: 2 });
  await page.mouse.click(...at(5, 4));
  await page.keyboard.press('v');
  await page.keyboard.press('Escape');
  expect(await sketchOf(page)).toBe(CORNER);
  return at;
}

async function expectOneUndoStep(page: Page, edited: string) {
  expect(await sketchOf(page)).toBe(edited);
  await page.keyboard.press('Control+z');
  expect(await sketchOf(page)).toBe(CORNER);
  await page.keyboard.press('Control+Shift+z');
  expect(await sketchOf(page)).toBe(edited);
  await button(page, 'Undo').click();
  await page.keyboard.press('Escape');
}

test('each drag is one undo step', async ({ page }) => {
  const at = await drawCorner(page);
  await drag(page, at(2, 2), at(1, 2));
  await expectOneUndoStep(page, '1,2 5,2 5,4 | 1,2-5,2 5,2-5,4');

  await page.mouse.click(...at(3.5, 2));
  await drag(page, at(2, 2), at(0, 2));
  await expectOneUndoStep(page, '2,2 5,2 5,4 | 0,2-5,2 5,2-5,4');

  await drag(page, at(1, 1), at(6, 5));
  await drag(page, at(3.5, 2), at(4.5, 1));
  await expectOneUndoStep(page, '3,1 6,1 6,3 | 3,1-6,1 6,1-6,3');

  await page.keyboard.press('e');
  await drag(page, at(5, 3), at(5, 4));
  await expectOneUndoStep(page, '2,2 5,2 | 2,2-5,2');

  await page.keyboard.press('l');
  await drag(page, at(2, 2), at(4, 4));
  await expectOneUndoStep(page, `${CORNER} 2,2-4,4!`);
});

test('Escape takes back a drag that is under way', async ({ page }) => {
  const at = await drawCorner(page);
  await page.mouse.move(...at(5, 4));
  await page.mouse.down();
  await page.mouse.move(...at(5, 5), { steps: 3 });
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect(await sketchOf(page)).toBe(CORNER);
});

test('a selection is weighed, nudged and deleted as one', async ({ page }) => {
  const at = await drawCorner(page);
  const selectEnds = async () => {
    await page.mouse.click(...at(2, 2));
    await page.keyboard.down('Shift');
    await page.mouse.click(...at(5, 4));
    await page.keyboard.up('Shift');
  };
  await selectEnds();
  const weight = page.getByLabel('Weight', { exact: true });
  await weight.fill('-3');
  await weight.press('Enter');
  await expect(page.getByTestId('problem')).toContainText('must not be negative');
  await weight.fill('0,25');
  await weight.press('Enter');
  await expect(page.getByTestId('final-cost')).toHaveText('0.5');
  await expectOneUndoStep(page, '2,2*0.25 5,2 5,4*0.25 | 2,2-5,2 5,2-5,4');

  await page.mouse.click(...at(5, 4));
  await page.keyboard.down('ArrowUp');
  await page.keyboard.down('ArrowUp');
  await page.keyboard.up('ArrowUp');
  await expectOneUndoStep(page, '2,2 5,2 5,6 | 2,2-5,2 5,2-5,6');

  await selectEnds();
  await page.keyboard.press('Delete');
  await expectOneUndoStep(page, '5,2 | 2,2-5,2 5,2-5,4');
});

test('crossings, neighbours, groups and duplicates', async ({ page }) => {
  const at = await newDrawing(page);
  await page.keyboard.press('s');
  for (const y of [2, 4]) await drag(page, at(1, y), at(6, y));
  for (const x of [2, 5]) await drag(page, at(x, 1), at(x, 5));
  await page.keyboard.press('Escape');
  await page.keyboard.press('x');
  expect(await sketchOf(page)).toMatch(/^2,2 2,4 5,2 5,4 \|/);
  await page.keyboard.press('j');
  expect((await instanceOf(page)).segments).toHaveLength(8);

  await page.keyboard.press('Control+a');
  await page.keyboard.press('Control+g');
  await expect(page.getByTestId('lp-value')).toHaveText('1');
  await page.keyboard.press('Control+d');
  const { points, segments } = await instanceOf(page);
  expect([points.length, new Set(segments.map(({ group }) => group)).size]).toEqual([8, 2]);
});

test('a copy is pasted into the drawing of another tab', async ({ page, context }) => {
  await drawCorner(page);
  await page.keyboard.press('Control+a');
  await page.keyboard.press('Control+c');
  const other = await context.newPage();
  await open(other, 'example=odd-cycle');
  await other.keyboard.press('Control+v');
  const { points, segments } = await instanceOf(other);
  expect([points.length, segments.length]).toEqual([5 + 3, 5 + 2]);
});

test('the wheel zooms about the pointer, the middle button pans, and F fits', async ({ page }) => {
  const at = await drawCorner(page);
  await page.mouse.move(...at(5, 4));
  await page.mouse.wheel(0, -300);
  await page.mouse.down({ button: 'middle' });
  await page.mouse.move(...at(3, 5), { steps: 2 });
  await page.mouse.up({ button: 'middle' });
  await page.mouse.click(...at(3, 5));
  await expect(page.getByLabel('Selection')).toContainText('Point p2');
  await page.keyboard.press('f');
  await expect(button(page, 'Fit')).toBeDisabled();
  expect(await sketchOf(page)).toBe(CORNER);
});

test('the table edits the drawing, and masses by hand mark a short segment', async ({ page }) => {
  await open(page, 'example=odd-cycle&tab=table');
  const type = async (label: string, text: string) => {
    await page.getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press('Enter');
  };
  await type('mass of point 0', '1/4');
  await expect(page.getByTestId('problem')).toContainText('has a mass of 0.75');
  await button(page, 'Add the missing mass').click();
  await expect(page.getByTestId('lp-value')).toHaveText(/^2\.(5|75)$/);
  await type('label of point 1', '<b>bold</b>');
  await expect(page.locator('td', { hasText: '<b>bold</b>' })).toHaveCount(2);
  await button(page, 'Add a point').click();
  expect((await instanceOf(page)).points).toHaveLength(6);
});

test('a segment that barely misses a point names it and snaps to it', async ({ page }) => {
  await open(page);
  await openText(page, 'near.csv', 'x,y,x2,y2,label\n1,0.001,,,near\n0,0,2,0');
  await expect(page.getByTestId('problem')).toContainText('very close to point near');
  await button(page, 'Snap to the point').click();
  await expect(page.getByTestId('final-cost')).toHaveText('1');
});

test('a pen draws as a mouse does', async ({ page, context }) => {
  const at = await newDrawing(page);
  await page.keyboard.press('s');
  const devtools = await context.newCDPSession(page);
  const stroke = { mousePressed: at(2, 3), mouseMoved: at(5, 3.1), mouseReleased: at(5, 3.1) };
  for (const [type, [x, y]] of Object.entries(stroke)) {
    const event = { type, x, y, button: 'left', clickCount: 1, pointerType: 'pen' };
    await devtools.send('Input.dispatchMouseEvent', event);
  }
  expect(await sketchOf(page)).toBe('| 2,3-5,3');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, deviceScaleFactor: 3 });

  test('one finger draws, and two pinch without drawing', async ({ page }) => {
    const at = await newDrawing(page);
    for (const spot of [at(3, 3), at(5, 3)]) await page.touchscreen.tap(...spot);
    await button(page, 'Segment').tap();
    await touch(page, [[at(3, 3)], [at(4, 3.1)], [at(5, 3.1)]]);
    await expect(page.getByTestId('final-cost')).toHaveText('1');
    const before = await pixels(page);
    await touch(page, [
      [at(3.5, 4), at(4.5, 4)],
      [at(3, 4), at(5, 4)],
      [at(2.5, 4), at(5.5, 4)],
    ]);
    expect(await pixels(page)).not.toBe(before);
    expect(await sketchOf(page)).toBe('3,3 5,3 | 3,3-5,3');
    await expect(page.getByTestId('drawing')).toHaveAttribute('width', '1080');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});

test('digits typed together are one weight, and one step to undo', async ({ page }) => {
  await open(page, 'example=odd-cycle');
  await page.keyboard.press('Control+a');
  await page.keyboard.type('12.4');
  await expect(page.getByTestId('lp-value')).toHaveText('31');
  await page.keyboard.press('Enter');
  await page.keyboard.type('4');
  await expect(page.getByTestId('lp-value')).toHaveText('10');
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+z');
  await expect(page.getByTestId('lp-value')).toHaveText('2.5');
});

test('in a cell, undo takes back the edit, and Save takes what is being typed', async ({
  page,
}) => {
  await open(page, 'example=odd-cycle&tab=table');
  const cell = page.getByLabel('weight of point 0');
  await cell.fill('0');
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('lp-value')).toHaveText('2');
  await page.keyboard.press('Control+z');
  await expect(page.getByTestId('lp-value')).toHaveText('2.5');
  await expect(cell).toHaveValue('1');

  await cell.fill('33');
  const file = await downloaded(page, () => page.keyboard.press('Control+s'));
  expect(JSON.parse(file.toString()).points[0].weight).toBe(33);
});
