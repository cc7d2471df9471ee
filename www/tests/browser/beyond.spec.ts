import { button, downloaded, drag, instanceOf, openText } from '../support/canvas.ts';
import { expect, expectAccessible, open, solved, test } from '../support/page.ts';

/** A cycle of five with a heavy corner, and a tail of two points. */
const TAILED = `x,y,weight,x2,y2
0,2,9,,\n2,2,2,,\n4,2,2,,\n0,0,2,,\n4,0,2,,\n6,2,4,,\n6,0,3,,
0,2,,2,2\n2,2,,4,2\n0,0,,4,0\n0,0,,0,2\n4,0,,4,2\n4,2,,6,2\n6,2,,6,0`;

test('the worst weights are one undo step, and come with a certificate', async ({ page }) => {
  await open(page);
  await openText(page, 'tailed.csv', TAILED);
  await expect(page.getByTestId('lp-value')).toHaveText('9');
  await page.getByRole('tab', { name: 'Proof' }).click();
  await button(page, 'The integrality gap').click();
  const [found, before] = [page.getByTestId('worst-weights'), await instanceOf(page)];
  await button(page, 'Find the worst weights').click();
  await expect(found).toContainText(/OPT \/ LP = 6\/5.*It is proved/);
  await expectAccessible(page);
  await button(page, 'Undo the change').click();
  await expect(found).toBeHidden();
  expect(await instanceOf(page)).toEqual(before);

  await button(page, 'Find the worst weights').click();
  await button(page, 'Remove the other 2 points').click();
  await solved(page);
  await expect(page.getByTestId('lp-value')).toHaveText(/2\.5|5\/2/);
  expect((await instanceOf(page)).segments).toHaveLength(5);
  const tex = await downloaded(page, () => button(page, 'Export a certificate').click());
  expect(tex.toString()).toContain(String.raw`\mathrm{OPT}/\mathrm{LP} = \frac{6}{5}`);
});

test('the marks follow a drop that is dragged, added or moved by key', async ({ page }) => {
  await open(page, 'lesson=rain&screen=marks');
  const [figure, drops] = [page.getByTestId('figure'), page.getByRole('slider', { name: /Drop/ })];
  await page.getByLabel('Your answer').fill('8');
  await button(page, 'Check').click();
  await expect(figure).toContainText('Wet: p6. R: p2 p4, of weight 8.');
  const middle = async (name: string): Promise<[number, number]> => {
    const { x, y, width, height } = await figure.getByText(name, { exact: true }).boundingBox();
    return [x + width / 2, y + height / 2];
  };
  const { x, y, width } = await drops.last().boundingBox();
  await drag(page, [x + width / 2, y + 8], await middle('p1'));
  await expect(figure).toContainText('Wet: p1.');
  await page.mouse.click(...(await middle('p4')));
  await expect(figure).toContainText('Wet: p1 p4.');
  await drops.first().press('ArrowLeft');
  await expect(drops.first()).toHaveAttribute('aria-valuetext', '-0.45');
  await expect(page).toHaveURL(/screen=marks/);
});

test("the Proof tab gives the improved ratio as the project's own", async ({ page }) => {
  await open(page, 'example=welcome&tab=proof&part=improved');
  await expect(page.getByTestId('ledger')).toContainText(/1\.736.*1\.582.*not been peer reviewed/);
  await button(page, 'Simulate the rain').click();
  await expect(page.locator('.part[data-open=true]')).toContainText('R failed to hit 0 of them');
});

test('the short route goes from one lesson on to the next, and keeps its place', async ({
  page,
}) => {
  await open(page, 'lesson=short-route&screen=blocks-3');
  await button(page, 'Next').click();
  const heading = page.getByRole('heading', { name: 'A better ratio for the same algorithm' });
  await expect(heading).toBeVisible();
  await open(page);
  await button(page, 'Lessons').click();
  await page.getByRole('link', { name: /short route.*screen 17 of 27/ }).click();
  await expect(heading).toBeVisible();
});
