// The picture outside the page: as a figure in someone's notes, and as a GIF.
import { button } from '../support/canvas.ts';
import { field } from '../support/lessons.ts';
import { expect, open, test } from '../support/page.ts';

test('a figure starts once it is seen, can be dragged and played, and lets its page scroll', async ({
  page,
}) => {
  await open(page, 'example=odd-cycle');
  for (const _ of [1, 2]) await page.keyboard.press('ArrowRight');
  await expect(page.getByTestId('narration')).toHaveAttribute('data-step', '2');
  await button(page, 'Share').click();
  await page.getByText('Embed in a page').click();
  await page.getByLabel('the picture alone').check();
  await field(page, 'Size').selectOption('320 × 240');
  await page.locator('.live-preview').scrollIntoViewIfNeeded();
  await expect(page.frameLocator('.live-preview iframe').getByRole('img')).toHaveAccessibleName(
    /row 1/,
  );
  const code = await field(page, 'Embed code').inputValue();

  const body = `<body style="margin: 0">${code}<p style="height: 1200px">Some text.</p>${code}`;
  await page.route('**/notes', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto('./notes');
  const [first, second] = [0, 1].map((at) => page.locator('iframe').nth(at).contentFrame());
  await expect(first.locator('.stage')).toHaveAttribute('data-status', 'solved');
  await expect(first.getByRole('button')).toHaveCount(1);
  await expect(second.locator('.starting')).toHaveCount(1);

  const address = () => page.frames()[1].url();
  const before = address();
  await page.mouse.move(150, 180);
  await page.mouse.down();
  await page.mouse.move(200, 180, { steps: 3 });
  await page.mouse.up();
  await expect.poll(address).not.toBe(before);
  await first.getByRole('button', { name: 'Play' }).click();
  await expect(first.getByRole('img')).not.toHaveAccessibleName(/row 1/);
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await page.mouse.move(150, 80);
  await page.mouse.wheel(0, 2000);
  await expect(second.locator('.stage')).toHaveAttribute('data-status', 'solved');
});
