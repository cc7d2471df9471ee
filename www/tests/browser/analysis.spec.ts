import { button, instanceOf, pixels } from '../support/canvas.ts';
import { expect, numberIn, open, solved, test } from '../support/page.ts';

test('10,000 roundings average the exact expectation, and a bar replays its cost', async ({
  page,
}) => {
  await open(page, 'example=welcome&tab=proof&part=roundings');
  await expect(page.getByTestId('ledger')).toContainText('37.806');
  await button(page, 'Run 10,000 roundings').click();
  await expect(page.getByTestId('roundings-done')).toHaveText('10,000 done');
  expect(Math.abs((await numberIn(page, 'mean')) - 37.806)).toBeLessThan(0.3);
  const bar = page.getByRole('button', { name: /^Cost \d+:/ }).last();
  const cost = (await bar.textContent())?.match(/\d+/)?.[0] ?? '';
  await bar.click();
  await expect(page.getByTestId('final-cost')).toHaveText(cost);
});

test('the dual, the tails and the what-ifs have their closed forms on the odd cycle', async ({
  page,
}) => {
  await open(page, 'example=odd-cycle&tab=proof&part=prices');
  await expect(page.getByTestId('prices')).toContainText('5 prices');
  await button(page, /Long unpicked stretches/).click();
  // Point a has one neighbour below it, and both have mass 1/2.
  await page.getByLabel('Point p').selectOption('a');
  await expect(page.locator('.part .figures tbody tr').first()).toContainText('0.250.368');
  await button(page, /tossed a coin/).click();
  await expect(page.locator('.part[data-open=true]')).toContainText('unhit segments is 0.75');
  await button(page, /shared one shift/).click();
  await expect(page.getByTestId('shared-shift')).toContainText('more often than Lemma 2.4 allows');
});

test("a block's dynamic program is stepped through", async ({ page }) => {
  await open(page, 'example=welcome&tab=proof&part=table');
  await button(page, 'Next block').click();
  while (!(await button(page, 'Step through its table').count()))
    await button(page, 'Next block').click();
  await button(page, 'Step through its table').click();
  const first = await page.getByTestId('table-line').textContent();
  await button(page, 'Next entry').click();
  await expect(page.getByTestId('table-line')).not.toHaveText(first ?? '');
});

test('Make it fractional can be undone, and Surprise me is fractional', async ({ page }) => {
  await open(page, 'example=integral');
  const before = await instanceOf(page);
  await button(page, 'Make it fractional').click();
  await expect(page.getByTestId('integral')).toBeHidden();
  await solved(page);
  await expect(page.getByTestId('integral')).toBeHidden();
  await page.keyboard.press('Control+z');
  await expect(page.getByTestId('integral')).toBeVisible();
  expect(await instanceOf(page)).toEqual(before);
  await button(page, 'Surprise me').click();
  await expect(page.getByTestId('integral')).toBeHidden();
});

test('the challenges are judged', async ({ page }) => {
  const verdict = page.getByTestId('verdict');
  await open(page, 'example=odd-cycle&challenge=hand');
  for (const name of 'ac') await button(page, name).click();
  await expect(verdict).toContainText('1 segment still unhit');
  await button(page, 'd').click();
  await expect(verdict).toContainText('optimal');

  await open(page, 'example=welcome&challenge=worst');
  await expect(verdict).toContainText('Other shifts cost even more');
  await button(page, 'Show the worst').click();
  await expect(verdict).toContainText('No shifts cost more');

  await open(page, 'example=odd-cycle&challenge=gap');
  await expect(page.locator('.figures')).toContainText('1.2');
  await button(page, "Start from the paper's").click();
  await expect(verdict).toContainText('equals the paper');
});

test('Compare runs every method, and a row shows its answer and goes into the link', async ({
  page,
}) => {
  await open(page, 'example=split-trap&tab=compare');
  await expect(page.getByText(/OPT = .*proved/)).toBeVisible();
  const [split, before] = [await numberIn(page, 'final-cost'), await pixels(page)];
  await page.getByRole('button', { name: 'Exact' }).click();
  const exact = await numberIn(page, 'final-cost');
  expect(split / exact).toBeGreaterThan(1.8);
  expect(await pixels(page)).not.toBe(before);
  await page.reload();
  await expect(page.getByTestId('final-cost')).toHaveText(String(exact));
});

test('every example in the gallery opens and plays to its result', async ({ page }) => {
  await open(page);
  const cards = page.getByRole('dialog').locator('.example-card');
  await button(page, 'Examples').click();
  await expect(cards).toHaveCount(15);
  for (let at = 0; at < 15; at++) {
    await cards.nth(at).click();
    await solved(page);
    await button(page, 'To the end').click();
    await expect(page.getByTestId('narration')).not.toHaveAttribute('data-step', '0');
    expect(await numberIn(page, 'final-cost')).toBeGreaterThanOrEqual(
      await numberIn(page, 'lp-value'),
    );
    await button(page, 'Examples').click();
  }
});

test('long work shows progress and can be cancelled', async ({ page }) => {
  await open(page, 'example=large');
  await page.getByLabel('Position').fill('1');
  await expect(page.getByTestId('lp-gap')).toContainText(/cost [\d.]+% more/);
  await page.getByText('Method:').click();
  await page.getByLabel('Method', { exact: true }).selectOption('exact');
  await expect(page.getByText('Searching…')).toBeVisible();
  await button(page, 'Cancel').click();
  await button(page, "Use the paper's rounding").click();
  await solved(page);
});
