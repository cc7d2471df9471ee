import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, open } from './page.ts';

/** A place on the page. */
export type Spot = [number, number];

export const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });

export const casePath = (name: string) =>
  new URL(`../../../tests/cases/${name}.json`, import.meta.url).pathname;

export async function drag(page: Page, from: Spot, to: Spot) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

/** Opens an empty drawing, and gives the page's place for whole coordinates on it. */
export async function newDrawing(page: Page): Promise<(x: number, y: number) => Spot> {
  await open(page);
  await button(page, 'File').click();
  await button(page, 'New').click();
  await expect(page.getByText('place a few points')).toBeVisible();
  const box = await page.locator('.overlay').boundingBox();
  if (!box) throw new Error('the stage is not there');
  // An empty drawing is centred on (4, 3), at 64 pixels to the unit.
  return (x, y) => [box.x + box.width / 2 + 64 * (x - 4), box.y + box.height / 2 - 64 * (y - 3)];
}

export async function downloaded(page: Page, start: () => Promise<unknown>): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  return readFileSync(await download.path());
}

/** What File → Export… saves for the format of this name, such as 'SVG' or 'Beamer slides'. */
export async function exported(page: Page, format: string | RegExp): Promise<Buffer> {
  await button(page, 'File').click();
  await button(page, /^Export…/).click();
  return downloaded(page, () => button(page, format).click());
}

/** The open drawing as the user would save it. */
export async function instanceOf(page: Page) {
  await button(page, 'File').click();
  return JSON.parse((await downloaded(page, () => button(page, /^Save JSON/).click())).toString());
}

/** In short: "0,0 2,0*3 | 0,0-2,0", with a weight after a star and a line marked by "!". */
export async function sketchOf(page: Page): Promise<string> {
  const { points, segments } = await instanceOf(page);
  const dots = points.map(({ x, y, weight = 1 }) => `${x},${y}${weight === 1 ? '' : `*${weight}`}`);
  const strokes = segments.map(({ from, to, line }) => `${from}-${to}${line ? '!' : ''}`);
  return `${dots.join(' ')} | ${strokes.join(' ')}`.trim();
}

export async function openText(page: Page, name: string, text: string | Buffer) {
  const file = { name, mimeType: 'text/plain', buffer: Buffer.from(text) };
  await page.getByTestId('open-file').setInputFiles(file);
}

/** The canvas's pixels, once two frames have passed. */
export function pixels(page: Page): Promise<string> {
  return page.getByTestId('drawing').evaluate(async (canvas: HTMLCanvasElement) => {
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    return canvas.toDataURL();
  });
}

/** Sends real touch events. Each frame lists where the fingers are. */
export async function touch(page: Page, frames: Spot[][]) {
  const devtools = await page.context().newCDPSession(page);
  for (const [at, spots] of [...frames, []].entries()) {
    const type = at === 0 ? 'touchStart' : spots.length > 0 ? 'touchMove' : 'touchEnd';
    const touchPoints = spots.map(([x, y], id) => ({ x, y, id }));
    await devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  }
}
