import type { Page } from '@playwright/test';
import { button, instanceOf, newDrawing, sketchOf } from '../support/canvas.ts';
import { expect, open, test } from '../support/page.ts';

async function selectedPoint(page: Page) {
  const at = await newDrawing(page);
  await page.mouse.click(...at(2, 2));
  await page.keyboard.press('v');
  await page.mouse.click(...at(2, 2));
  return { at, weight: page.getByRole('textbox', { name: 'Weight', exact: true }) };
}

/** The page's own clock stands still, so that a busy machine makes no pause between two keys. */
const stopClock = (page: Page) => page.clock.setFixedTime(Date.now());

test('a weight typed on a point is the weight typed in its field', async ({ page }) => {
  const { at, weight } = await selectedPoint(page);
  await stopClock(page);
  const cases = { '1/2': 0.5, '.5': 0.5, ',25': 0.25, '2,5': 2.5, '12': 12, '1e3': 1000 };
  for (const [text, value] of Object.entries({ ...cases, '25e-2': 0.25, '(1+2)/4': 0.75 })) {
    await page.keyboard.type(text);
    await expect(weight).toHaveValue(String(value));
    await page.keyboard.press('Control+z');
    await expect(weight).toHaveValue('1');

    await weight.fill(text);
    await weight.press('Enter');
    await expect(weight).toHaveValue(String(value));
    await page.keyboard.press('Control+z');
    await page.mouse.click(...at(2, 2));
    await expect(weight).toHaveValue('1');
  }
});

test('a fraction may be typed slowly, and mended', async ({ page }) => {
  const { weight } = await selectedPoint(page);
  for (const [second, key] of [...'3/5'].entries()) {
    await page.clock.setFixedTime(Date.now() + 5000 * second);
    await page.keyboard.press(key);
  }
  await expect(weight).toHaveValue('0.6');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('4');
  await expect(weight).toHaveValue('0.75');
});

for (const [text, cause] of [
  ['2,500', 'write 2500 or 2.500'],
  ['2/0', 'divides by zero'],
  ['-5', 'must not be negative'],
  ['2 1/2', 'is not a number'],
]) {
  test(`"${text}" on a point is refused, and the weight stays`, async ({ page }) => {
    await selectedPoint(page);
    await stopClock(page);
    await page.keyboard.type(text);
    await expect(page.getByTestId('problem')).toContainText(cause);
    expect((await instanceOf(page)).points[0].weight ?? 1).toBe(1);
  });
}

/** Presses the key at `code` as a layout of another script reports it. */
async function press(page: Page, key: string, code: string, modifiers = 0, keyCode = 0) {
  const devtools = await page.context().newCDPSession(page);
  for (const type of ['rawKeyDown', 'keyUp'] as const) {
    const event = { type, key, code, modifiers, windowsVirtualKeyCode: keyCode };
    await devtools.send('Input.dispatchKeyEvent', event);
  }
}
const [CONTROL, SHIFT] = [2, 8];

for (const [layout, z, e] of [
  ['Russian', 'я', 'у'],
  ['Greek', 'ζ', 'ε'],
  ['Hebrew', 'ז', 'ק'],
  ['Korean', 'ㅋ', 'Process'],
]) {
  test(`undo, redo and the tool keys work with a ${layout} layout`, async ({ page }) => {
    await selectedPoint(page);
    await press(page, z, 'KeyZ', CONTROL);
    expect(await sketchOf(page)).toBe('|');
    await press(page, z.toUpperCase(), 'KeyZ', CONTROL | SHIFT, 90);
    expect(await sketchOf(page)).toBe('2,2 |');
    await press(page, e, 'KeyE');
    await expect(button(page, 'Erase')).toHaveAttribute('aria-pressed', 'true');
  });
}

test('a Latin layout keeps its own letters', async ({ page }) => {
  await selectedPoint(page);
  // Dvorak has ';' where the Z is, and German has the Z where the Y is.
  await press(page, ';', 'KeyZ', CONTROL, 186);
  expect(await sketchOf(page)).toBe('2,2 |');
  await press(page, 'z', 'KeyY', CONTROL, 90);
  expect(await sketchOf(page)).toBe('|');
});

for (const mode of ['present', 'explore']) {
  test(`every kind of clicker steps in ${mode} mode`, async ({ page }) => {
    await open(page, `example=gap&mode=${mode}`);
    const narration = page.getByTestId('narration');
    await page.keyboard.press('ArrowRight');
    for (const [next, back] of [
      ['ArrowDown', 'ArrowUp'],
      ['PageDown', 'PageUp'],
      ['ArrowRight', 'ArrowLeft'],
    ]) {
      await page.keyboard.press(next);
      await expect(narration).toHaveAttribute('data-step', '2');
      await page.keyboard.press(back);
      await expect(narration).toHaveAttribute('data-step', '1');
    }
  });
}

test('a click on the next point saves the weight that was typed, and selects that point', async ({
  page,
}) => {
  const at = await newDrawing(page);
  for (const x of [2, 4, 6]) await page.mouse.click(...at(x, 3));
  await page.keyboard.press('v');
  for (const x of [2, 4, 6]) {
    await page.mouse.click(...at(x, 3));
    await page.getByLabel('Weight').click();
    await page.keyboard.type(String(10 + x));
  }
  expect(await sketchOf(page)).toBe('2,3*12 4,3*14 6,3*16 |');
});
