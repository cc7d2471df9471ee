// The picture outside the page: as a figure in someone's notes, and as a GIF.
import { button, exported } from '../support/canvas.ts';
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

test('a GIF loops, and ends on the picture that the PNG shows', async ({ page }) => {
  await open(page, 'example=odd-cycle');
  await page.keyboard.press('End');
  await button(page, 'File').click();
  await button(page, /^Export…/).click();
  await page.getByRole('combobox', { name: 'Size' }).selectOption('Slide, 4:3');
  await page.keyboard.press('Escape');
  const files = [];
  for (const format of ['GIF of the run', 'GIF of this step', 'PNG']) {
    files.push((await exported(page, format)).toString('base64'));
  }
  // The browser's own decoder reads them back.
  const [run, step] = await page.evaluate(async ([run, step, png]) => {
    const bytesOf = (text) => Uint8Array.from(atob(text), (sign) => sign.charCodeAt(0));
    const pixelsOf = (picture) => {
      const context = new OffscreenCanvas(200, 150).getContext('2d');
      context.imageSmoothingQuality = 'high';
      context.drawImage(picture, 0, 0, 200, 150);
      return context.getImageData(0, 0, 200, 150).data;
    };
    const still = pixelsOf(await createImageBitmap(new Blob([bytesOf(png)])));
    const read = async (text) => {
      const decoder = new ImageDecoder({ type: 'image/gif', data: bytesOf(text) });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const { frameCount, repetitionCount } = decoder.tracks.selectedTrack;
      const unlike = async (frameIndex) => {
        const pixels = pixelsOf((await decoder.decode({ frameIndex })).image);
        return pixels.filter((value, at) => Math.abs(value - still[at]) > 60).length;
      };
      return {
        frameCount,
        repetitionCount,
        first: await unlike(0),
        last: await unlike(frameCount - 1),
      };
    };
    return [await read(run), await read(step)];
  }, files);
  for (const gif of [run, step]) expect([gif.repetitionCount, gif.last]).toEqual([Infinity, 0]);
  expect(run.first).toBeGreaterThan(100);
  expect(run.frameCount).toBeGreaterThan(5 * step.frameCount);
});
