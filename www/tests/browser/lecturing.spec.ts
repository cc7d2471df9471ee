import type { Page } from '@playwright/test';
import { button, pixels, type Spot, touch } from '../support/canvas.ts';
import { HOMEWORK, openLesson, sharedLink } from '../support/lessons.ts';
import { expect, open, solved, test } from '../support/page.ts';

test.use({ viewport: { width: 1024, height: 768 }, hasTouch: true, reducedMotion: 'reduce' });

/** A pen and the hand that holds it, as real events. */
async function handOf(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  const pen = (type, [x, y]: Spot, buttons: number) =>
    devtools.send('Input.dispatchMouseEvent', {
      type,
      x,
      y,
      buttons,
      button: 'left',
      pointerType: 'pen',
    });
  const palm = (type, touchPoints) =>
    devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  return {
    async write(spots: Spot[], halfway = async () => {}) {
      await pen('mousePressed', spots[0], 1);
      await halfway();
      for (const spot of spots.slice(1)) await pen('mouseMoved', spot, 1);
      await pen('mouseReleased', spots.at(-1), 0);
    },
    async rest([x, y]: Spot, radiusX = 10) {
      await palm('touchStart', [{ x, y, radiusX }]);
      await palm('touchMove', [{ x: x + 30, y: y + 30, radiusX }]);
    },
    async lift() {
      await palm('touchEnd', []);
    },
  };
}

const ink = (page: Page) => page.getByTestId('ink').locator('path');
const drawing = (page: Page) => page.getByTestId('drawing');
const LINE: Spot[] = [
  [100, 150],
  [200, 180],
  [300, 150],
];

test('a pen writes over the picture, a palm does not, and one key clears the ink', async ({
  page,
}) => {
  await open(page, 'example=welcome&mode=present');
  const [hand, picture] = [await handOf(page), await pixels(page)];
  await page.keyboard.press('d');
  await touch(
    page,
    LINE.map((spot) => [spot]),
  );
  await expect(ink(page)).toHaveCount(1);
  await page.keyboard.press('c');
  await hand.rest([400, 400], 60);
  await hand.lift();
  await expect(ink(page)).toHaveCount(0);

  // The palm comes down first, and then in the middle of a stroke.
  await hand.rest([400, 400]);
  await hand.write(LINE);
  await hand.lift();
  await hand.write(LINE, () => hand.rest([400, 400]));
  await hand.lift();
  await expect(ink(page)).toHaveCount(2);
  for (const stroke of await ink(page).all()) {
    const { x, width } = await stroke.evaluate((path: SVGPathElement) => {
      const { x, width } = path.getBBox();
      return { x, width };
    });
    expect([x, width].map(Math.round)).toEqual([100, 200]);
  }
  expect(await pixels(page)).toBe(picture);
  await page.keyboard.press('c');
  await expect(ink(page)).toHaveCount(0);

  await page.keyboard.press('a');
  await hand.write(LINE);
  await expect(page.getByTestId('laser')).toHaveAttribute('cx', '300');
  await expect(ink(page)).toHaveCount(0);
});

test('Space goes on whichever button was pressed last, and T changes what is beside', async ({
  page,
}) => {
  await open(page, 'example=welcome&mode=present');
  await button(page, 'Pen').tap();
  for (const key of ['Space', 'Space', 'Shift+Space']) await page.keyboard.press(key);
  await expect(page.getByTestId('narration')).toHaveAttribute('data-step', '1');
  await expect(button(page, 'Pen')).toHaveAttribute('aria-pressed', 'true');
  await page.keyboard.press('t');
  await expect(page).toHaveURL(/beside=code/);
  await page.reload();
  await expect(page.getByRole('region', { name: 'The algorithm' })).toContainText('for each row');
  await expect(page.getByTestId('narration')).toBeHidden();
  await page.keyboard.press('t');
  await expect.poll(async () => (await drawing(page).boundingBox()).width).toBe(1024);
});

test('drawing in front of a room shows no answer, and is not saved', async ({ page }) => {
  await open(page, 'example=odd-cycle&mode=present');
  await page.keyboard.press('End');
  await page.keyboard.press('p');
  await expect(button(page, 'Point')).toHaveAttribute('aria-pressed', 'true');
  const hand = await handOf(page);
  await hand.rest([400, 120]);
  await hand.write([[150, 110]]);
  await hand.lift();
  await expect(drawing(page)).toHaveAccessibleName(/6 points/);
  await solved(page);
  await expect(page.getByLabel('Position')).toHaveValue('0');
  await button(page, 'End the presentation').click();
  await expect(drawing(page)).toHaveAccessibleName(/5 points/);
});

test('What if leaves the question in sight, and homework has none', async ({ page, browser }) => {
  await open(page, 'lesson=two-over-e&screen=4&mode=present');
  await expect(page.getByTestId('figure')).toBeVisible();
  await page.keyboard.press('w');
  const bar = await page.getByRole('region', { name: 'What if' }).boundingBox();
  expect(bar.x + bar.width).toBeLessThanOrEqual((await page.locator('.question').boundingBox()).x);

  await openLesson(page, HOMEWORK);
  const student = await browser.newPage();
  await student.goto(`${await sharedLink(page)}&mode=present`);
  await expect(student.getByTestId('screen')).toBeVisible();
  for (const key of ['w', 'p']) await student.keyboard.press(key);
  await expect(button(student, 'Pen')).toBeVisible();
  await expect(student.locator('.what-if, .toolbar')).toHaveCount(0);
  await expect(button(student, 'What if…')).toHaveCount(0);
});

test('in a small frame the drawing keeps most of the room, at every step', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 280 });
  await open(page, 'example=welcome&mode=embed');
  for (let step = 0; step < 3; step++) {
    await pixels(page);
    // The overlay ends where the band begins.
    expect((await page.locator('.overlay').boundingBox()).height).toBeGreaterThan(180);
    await button(page, 'Step forward').tap();
  }
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(280);
});
