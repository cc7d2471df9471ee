import type { Locator, Page } from '@playwright/test';
import { expect, open, test } from '../support/page.ts';

/** The colour of every box that shows nothing but its colour. */
function swatches(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    [...document.querySelectorAll('#page :empty:not(canvas, input, textarea, progress, hr, svg *)')]
      .filter((box) => box.checkVisibility() && !box.closest('.scrubber'))
      .map((box) => {
        // A lesson's progress is drawn in borders.
        const { content, borderTopColor } = getComputedStyle(box, '::before');
        const colour = content === 'none' ? getComputedStyle(box).backgroundColor : borderTopColor;
        return `${box.tagName}.${box.className} ${colour}`;
      })
      .filter((swatch) => !/, 0\)$/.test(swatch)),
  );
}

/** The share of the columns of pixels that hold more than one colour. */
async function inkedShare(locator: Locator): Promise<number> {
  const png = (await locator.screenshot()).toString('base64');
  return locator.page().evaluate(async (png) => {
    const picture = await createImageBitmap(
      await (await fetch(`data:image/png;base64,${png}`)).blob(),
    );
    const { width, height } = picture;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context?.drawImage(picture, 0, 0);
    const column = (x: number) =>
      new Uint32Array(context?.getImageData(x, 0, 1, height).data.buffer ?? []);
    return [...Array(width).keys()].filter((x) => new Set(column(x)).size > 1).length / width;
  }, png);
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`bars, dots and the scrubber show in forced ${colorScheme} colours`, async ({ page }) => {
    for (const fragment of ['lesson=lp', 'example=welcome']) {
      await page.emulateMedia({ colorScheme, forcedColors: 'none', reducedMotion: 'reduce' });
      await open(page, fragment);
      await expect.poll(async () => (await swatches(page)).length).toBeGreaterThan(1);
      await expect(async () => {
        await page.emulateMedia({ forcedColors: 'none' });
        const usual = await swatches(page);
        await page.emulateMedia({ forcedColors: 'active' });
        expect(await swatches(page)).toEqual(usual);
      }).toPass({ timeout: 20_000 });
    }
    expect(await inkedShare(page.locator('.scrubber'))).toBeGreaterThan(0.7);
  });
}
