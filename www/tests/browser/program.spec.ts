import { button, newDrawing, openText, pixels } from '../support/canvas.ts';
import { expect, expectAccessible, numberIn, open, solved, test } from '../support/page.ts';

test('the LP and the drawing light each other up, and follow an edit', async ({ page }) => {
  const at = await newDrawing(page);
  await page.getByRole('tab', { name: 'LP' }).click();
  await button(page, 'Point').click();
  await page.mouse.click(...at(1, 1));
  await page.mouse.click(...at(3, 1));
  await button(page, 'Segment').click();
  await page.mouse.click(...at(1, 1));
  await page.mouse.click(...at(3, 1));
  await page.keyboard.press('Escape');
  const program = page.getByTestId('program');
  await expect(program.getByRole('listitem')).toHaveText([/x\w+ \+\sx\w+\s≥\s1$/]);

  await page.mouse.move(...at(2, 1));
  await expect(program.locator('li.lit')).toHaveCount(1);
  await page.mouse.move(...at(3, 1));
  await expect(program.locator('li.lit')).toHaveCount(0);
  await expect(program.locator('.summand.lit')).toHaveCount(2);

  await program.getByText('minimize').hover();
  const before = await pixels(page);
  await program.focus();
  await page.keyboard.press('ArrowDown');
  await expect(program.locator('li.lit')).toHaveCount(1);
  expect(await pixels(page)).not.toBe(before);
});

test('the solution is exact, stays in the link, and is copied as LaTeX', async ({ page }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, 'example=welcome&tab=lp');
  await page.getByLabel('Solution').check();
  await button(page, 'Its dual').click();
  await expect(page).toHaveURL(/lp=dual-solution/);
  await page.reload();
  await expect(page.getByTestId('program')).toContainText(/maximize.*100\/3/);
  await expect(page.locator('.cost-bar').getByText('100/3')).toBeVisible();
  expect(await numberIn(page, 'lp-value')).toBeCloseTo(100 / 3, 3);
  await button(page, 'Copy as LaTeX').click();
  await expect(page.getByText('Copied to the clipboard')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('\\tfrac{100}{3}');
  await expectAccessible(page);
});

test('Compare follows the shifts, keeps them, and prints its names', async ({ page }) => {
  await open(page, 'example=welcome&tab=compare');
  await expect(page.getByText(/OPT = .*proved/)).toBeVisible();
  await expect(page.getByTestId('expected-cost')).toContainText('37.81');
  await page.getByLabel('Position').fill('1');
  const first = await numberIn(page, 'final-cost');
  while ((await numberIn(page, 'final-cost')) === first) await button(page, 'New shifts').click();
  const cost = String(await numberIn(page, 'final-cost'));
  await expect(page.locator('[data-method=round] td').first()).toHaveText(cost);
  await button(page, 'Split').click();
  await button(page, 'Random shifts').click();
  await expect(page.getByTestId('final-cost')).toHaveText(cost);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByTestId('comparison').getByText('Greedy')).toBeVisible();
});

test('the alternatives are worked out on the open drawing', async ({ page }) => {
  // A square of points with mass 1/2: each row picks one point, and the threshold picks all.
  const square = 'kind,x,y,x2,y2,mass\n'.concat(
    ...['0,0', '1,0', '0,1', '1,1'].map((point) => `point,${point},,,1/2\n`),
    ...['0,0,1,0', '0,1,1,1', '0,0,0,1', '1,0,1,1'].map((ends) => `segment,${ends},\n`),
  );
  await open(page);
  await openText(page, 'square.csv', square);
  await expect(page.getByTestId('lp-value')).toHaveText('2');
  await solved(page);
  await page.getByRole('tab', { name: 'Proof' }).click();
  await button(page, /columns first/).click();
  await expect(page.getByTestId('columns-first')).toContainText(/Expected cost2\.52\.5.*the same/);
  await button(page, /threshold/).click();
  await expect(page.getByTestId('threshold')).toContainText('picks 4 points');
  await button(page, /redundant/).click();
  await expect(page.getByTestId('redundant')).toContainText(/random runs2\.\d+2Dropping/);
});
