import type { Page } from '@playwright/test';
import { drag, pixels } from '../support/canvas.ts';
import { expect, open, test } from '../support/page.ts';

const figure = (page: Page) => page.getByTestId('figure');
const slider = (page: Page, name: string) =>
  figure(page).getByRole('slider', { name, exact: true });

/** Drags between two shares of the first picture's width and height. */
async function dragAcross(page: Page, from: number[], to: number[]) {
  const { x, y, width, height } = await figure(page).locator('svg.plot').first().boundingBox();
  await drag(
    page,
    [x + from[0] * width, y + from[1] * height],
    [x + to[0] * width, y + to[1] * height],
  );
}

test('folding a row lines its teeth up, and shows both pieces of a wrapped interval', async ({
  page,
}) => {
  await open(page, 'lesson=lattice&screen=5');
  const places = () =>
    figure(page)
      .locator('.tooth')
      .evaluateAll((teeth) => new Set(teeth.map((t) => t.getBoundingClientRect().x)).size);
  await expect.poll(places).toBe(2);
  const { x, y, width, height } = await slider(page, 'Fold').boundingBox();
  await drag(page, [x + 8, y + height / 2], [x + width, y + height / 2]);
  await expect.poll(places).toBe(1);
  await expect(figure(page).locator('.winning')).toHaveCount(1);
  await open(page, 'lesson=lattice&screen=wrap');
  await expect(figure(page).locator('.winning')).toHaveCount(2);
  await dragAcross(page, [0.9, 0.3], [0.5, 0.3]);
  await expect(slider(page, 'Shift')).toHaveValue('0.5');
});

test('a comb over a block gives up its costs as it is moved', async ({ page }) => {
  await open(page, 'lesson=blocks&screen=average');
  await expect(figure(page).locator('.outside')).toHaveText(['j g a: 8']);
  for (const shift of ['0.3', '0.6', '0.9']) await slider(page, 'Shift').fill(shift);
  await expect(figure(page).locator('.outside')).toHaveText([/8$/, /6$/, /7$/, /4$/]);
});

test('dragging t marks the points that must be missed, and writes their product', async ({
  page,
}) => {
  await open(page, 'lesson=two-over-e&screen=4');
  await expect(figure(page)).toContainText('p3 unpicked: 0.75');
  const before = await pixels(page);
  await dragAcross(page, [0.2, 0.5], [0.39, 0.5]);
  await expect(figure(page)).toContainText('p3 p2 p1 unpicked: 3/4 · 2/3 · 1/3 = 0.167');
  expect(await pixels(page)).not.toBe(before);
  await slider(page, 't').fill('2');
  await expect(figure(page)).toContainText('Too little mass: 0 ≤ 0.135');
});

test('a place in the square is an outcome of both runs', async ({ page }) => {
  await open(page, 'lesson=two-over-e&screen=6');
  await slider(page, 'α').fill('0.4');
  await slider(page, 'β').fill('0.3');
  await expect(figure(page)).toContainText('7/12 + 3/4: heavy');
  await dragAcross(page, [0.5, 0.5], [0.95, 0.5]);
  await expect(figure(page)).toContainText('p is picked');
});

test('only the shortest top run passes both checks', async ({ page }) => {
  await open(page, 'lesson=sharper&screen=shortest');
  for (const [from, passed] of [
    ['5', 1],
    ['4', 2],
    ['3', 1],
  ] as const) {
    await slider(page, 'Lowest point').fill(from);
    await expect(figure(page).locator('[data-holds=true]')).toHaveCount(passed);
  }
});

test('setting another point aside cuts the exchange graph anew', async ({ page }) => {
  await open(page, 'lesson=local-search&screen=pieces');
  await expect(figure(page).locator('tbody tr')).toHaveText(['1a cbd', '2f hgd e', '3i kje']);
  await figure(page).getByText('Set other points aside').click();
  await figure(page).getByRole('button', { name: 'e', exact: true }).click();
  await expect(figure(page).locator('tbody tr')).toHaveText(['1a cbd', '2f h i ke g jd']);
});
