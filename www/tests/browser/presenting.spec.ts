import { button, pixels } from '../support/canvas.ts';
import { openLesson, RING } from '../support/lessons.ts';
import { expect, expectAccessible, open, solved, test } from '../support/page.ts';

test('a presentation has larger type, follows a clicker, and ends with Escape', async ({
  page,
}) => {
  await open(page);
  const size = () =>
    page.evaluate(() => Number.parseFloat(getComputedStyle(document.body).fontSize));
  const usual = await size();
  await button(page, 'Present').click();
  await expect.poll(size).toBeGreaterThan(1.15 * usual);
  await page.keyboard.press('PageDown');
  await expect(page.getByTestId('narration')).toContainText('Solve the LP');
  await page.keyboard.press('Escape');
  await expect(button(page, 'Examples')).toBeVisible();
});

test('a clicker answers a question, then goes on', async ({ page }) => {
  await open(page, 'lesson=problem&mode=present');
  await expect(page.getByTestId('screen')).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(page.getByTestId('feedback')).toHaveAttribute('data-outcome', 'shown');
  await page.keyboard.press('PageDown');
  await expect(page.getByTestId('screen')).toContainText('Points have weights');
});

test('a clicker does a run by hand one step at a time', async ({ page }) => {
  // So tall that no press goes on scrolling.
  await page.setViewportSize({ width: 1024, height: 1400 });
  await open(page, 'lesson=blocks&screen=by-hand&mode=present');
  const sheet = page.getByTestId('steps');
  await expect(sheet).toBeVisible();
  for (let done = 1; done <= 11; done++) {
    await page.keyboard.press('PageDown');
    await expect(sheet).toHaveAttribute('data-done', String(done));
  }
  await expect(page.getByTestId('feedback')).toHaveAttribute('data-outcome', 'shown');
});

test('Predict holds back the result that a screen shows', async ({ page }) => {
  await openLesson(page, `title: A\nscreens: [{ title: End, drawing: ${RING}, step: result }]`);
  await button(page, 'Present').click();
  await expect(button(page, 'Predict')).toBeVisible();
  const result = await pixels(page);
  await button(page, 'Predict').click();
  await expect.poll(() => pixels(page)).not.toBe(result);
  const guessing = await pixels(page);
  await page.keyboard.press('PageDown');
  await expect(button(page, 'Show the answer')).toHaveCount(0);
  expect(await pixels(page)).not.toBe(guessing);
});

test('a clicker goes on while a control has the focus, and leaves it alone', async ({ page }) => {
  await open(page, 'lesson=derandomization&screen=2&mode=present');
  await page.getByLabel('Shift', { exact: true }).focus();
  await page.keyboard.press('PageUp');
  await expect(page.getByRole('heading', { name: 'Take the better choice' })).toBeVisible();
});

test('a clicker scrolls a text that is too long before it shows the answer', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const long = JSON.stringify('A line of its own.\n\n'.repeat(30));
  const question = 'ask: Which?, choices: [{ say: A, correct: true }, { say: B }]';
  await openLesson(
    page,
    `title: A\nscreens: [{ title: B, drawing: ${RING}, text: ${long}, ${question} }]`,
  );
  await button(page, 'Present').click();
  await expect(button(page, 'Pen')).toBeVisible();
  await expect(button(page, 'More')).toBeVisible();
  await expect(page.locator('.choice').last()).toBeInViewport({ ratio: 1 });
  const text = page.locator('.lesson-text');
  const left = () => text.evaluate((box) => box.scrollHeight - box.scrollTop - box.clientHeight);
  while (await button(page, 'More').isVisible()) {
    const before = await left();
    await page.keyboard.press('PageDown');
    await expect.poll(left).toBeLessThan(before);
    await pixels(page);
    await pixels(page);
  }
  await expect(page.getByTestId('feedback')).toHaveCount(0);
  await page.keyboard.press('PageDown');
  await expect(page.getByTestId('feedback')).toBeInViewport();
});

test('the snippet carries the title, and leaves scrolling to its host', async ({ page }) => {
  await open(page);
  await button(page, 'Share').click();
  await page.getByText('Title and notes').click();
  await page.getByLabel('Title').fill('<b>Week 3');
  await page.getByText('Embed in a page').click();
  const snippet = await page.getByLabel('Embed code').inputValue();
  const body = `<body style="height: 300vh">${snippet}`;
  await page.route('**/host', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto('./host');
  const frame = page.frameLocator('iframe');
  await expect(frame.getByRole('heading', { level: 1 })).toHaveText('<b>Week 3');
  await frame.getByTestId('drawing').hover();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious in any view, ${colorScheme}`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const parts = ['prices', 'table', 'tails', 'heavy', 'floors', 'line', 'coins', 'shared'];
    const views = [
      ...['compare', 'table'].map((tab) => `tab=${tab}`),
      ...parts.map((part) => `tab=proof&part=${part}`),
      ...['hand', 'worst', 'gap'].map((challenge) => `challenge=${challenge}`),
      ...['gap', 'tight', 'two-sat', 'three-slopes', 'integral'].map((id) => `example=${id}`),
      'mode=present',
      'mode=embed',
    ];
    await open(page);
    for (const view of views) {
      await page.goto(`./#${view}`);
      await solved(page);
      await page.waitForTimeout(300);
      await expect(page.locator('.working')).toHaveCount(0);
      await expectAccessible(page);
    }
    await open(page, 'tab=proof&part=roundings');
    await button(page, 'Run 10,000 roundings').click();
    await expect(page.getByTestId('roundings-done')).toHaveText('10,000 done');
    await expectAccessible(page);

    await open(page);
    for (const key of ['End', 'Control+a', '2']) await page.keyboard.press(key);
    for (const name of ['Examples', 'Lessons', 'File', 'Drawings', 'Share', 'More editing']) {
      await button(page, name).click();
      await expect(page.locator('dialog, .menu-items')).toBeVisible();
      await expectAccessible(page);
      await page.keyboard.press('Escape');
    }
    await page.keyboard.press('?');
    await expect(page.getByRole('dialog')).toContainText('Shortcuts');
    await expectAccessible(page);
  });
}
