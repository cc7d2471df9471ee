import { readdirSync, readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { parse } from 'yaml';
import { button, downloaded, drag, newDrawing, pixels } from '../support/canvas.ts';
import * as lessons from '../support/lessons.ts';
import { expect, expectAccessible, open, solved, test, watchErrors } from '../support/page.ts';

test.use({ actionTimeout: 30_000 });

const { field, editLesson, saved, HOMEWORK, RING } = lessons;
const titles = (page: Page) => page.getByRole('list', { name: 'Screens' }).locator('span');
const YAML = 'Lesson file (YAML)';

test('the whole round: draw, write, share, answer on a phone, hand in, mark', async ({
  page,
  browser,
}) => {
  test.slow();
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  const at = await newDrawing(page);
  // A ring of five: the LP pays 5/2, and three points are needed.
  const ring = [at(2, 2), at(4, 2), at(6, 2), at(6, 4), at(2, 4)];
  for (const spot of ring) await page.mouse.click(...spot);
  await button(page, 'Segment').click();
  for (const [number, spot] of ring.entries()) await drag(page, spot, ring[(number + 1) % 5]);
  await expect(page.getByTestId('lp-value')).toHaveText('2.5');
  const isEditor = (url: string) => /\/(Editor|session)[-.]/.test(url);
  expect(scripts.filter(isEditor)).toEqual([]);

  await button(page, 'Add to a lesson').click();
  await button(page, 'A new lesson').click();
  await field(page, 'Lesson title').pressSequentially('Rings');
  expect(scripts.filter(isEditor)).not.toEqual([]);
  await field(page, 'Screen title').pressSequentially('Five');
  await field(page, 'Text').pressSequentially('With $x_p = 1/2$ the LP pays ');
  await button(page, 'Live number').click();
  await button(page, "The LP's value").click();
  await expect(page.getByTestId('preview')).toContainText('the LP pays 2.5');
  await expect(page.getByTestId('preview').locator('.katex')).toHaveCount(1);

  await button(page, 'New screen').click();
  await field(page, 'Screen title').pressSequentially('Whole');
  await field(page, 'Kind of question').selectOption({ label: 'Find the cheapest set' });
  await expect(page.getByTestId('solution')).toHaveText(/: p\d, p\d, p\d$/);
  await button(page, 'New screen').click();
  await field(page, 'Screen title').pressSequentially('Gap');
  await field(page, 'Kind of question').selectOption({ label: 'A number' });
  await field(page, 'Question').pressSequentially('What is the gap?');
  await button(page, 'From the solver…').click();
  await button(page, 'The ratio OPT / LP').click();
  await expect(page.getByTestId('solution')).toContainText('1.2');
  await expectAccessible(page);

  await button(page, 'Share').click();
  await page.getByRole('dialog').getByLabel('Offer the solution').uncheck();
  await expect(page.getByTestId('receiver')).toContainText('the LP pays 2.5');
  await expectAccessible(page);
  const student = await lessons.phone(browser, await field(page, 'Link').inputValue());
  const errors = watchErrors(student);
  await page.keyboard.press('Escape');

  await expect(student.getByRole('heading', { name: 'Five' })).toBeVisible();
  await expect(student.getByTestId('screen').locator('.katex')).toHaveCount(1);
  await button(student, 'Next').tap();
  for (const name of ['p0', 'p2', 'p3']) await button(student, name).tap();
  await expect(button(student, 'Show the answer')).toHaveCount(0);
  await button(student, 'Check').tap();
  await expect(student.getByTestId('feedback')).toHaveAttribute('data-outcome', 'right');
  await button(student, 'Next').tap();
  await student.getByLabel('Your answer').pressSequentially('5/4');
  const handed = await lessons.handIn(student, 'Noor');
  expect(errors).toEqual([]);

  const again = await lessons.phone(browser, handed);
  await expect(again.getByLabel('Your answer')).toHaveValue('5/4');
  await button(again, 'Back').tap();
  await expect(again.locator('.chip[aria-pressed=true]')).toHaveText(['p0', 'p2', 'p3']);
  await expect(again.getByTestId('feedback')).toHaveAttribute('data-outcome', 'right');

  const marks = await lessons.marksFor(page, handed);
  expect(marks).toEqual([['Noor', '1 / 2', '✓ p0, p2, p3', '✗ 5/4', '']]);
  await expectAccessible(page);
  const csv = await downloaded(page, () => button(page, 'Download CSV').click());
  expect(csv.toString().split('\r\n').slice(0, 2)).toEqual([
    '\ufeffname,score,out of,altered,notes,line,mark 2,answer 2,mark 3,answer 3',
    `"Noor",1,2,no,"",1,1,"p0, p2, p3",0,"'5/4"`,
  ]);
});

test('screens are moved, duplicated and deleted, and all of it is undone', async ({ page }) => {
  await editLesson(page, HOMEWORK);
  const before = await saved(page, YAML);
  await button(page, 'Move it down').click();
  await button(page, 'Duplicate the screen').click();
  await expect(titles(page)).toHaveText(['Fractions', 'Whole points', 'Whole points', 'Both']);
  await titles(page).last().dragTo(titles(page).first());
  await titles(page).nth(1).click();
  await button(page, 'Delete the screen').click();
  // Its file came from the Share dialog, so students may have it.
  await button(page, 'Change it anyway').click();
  await expect(titles(page)).toHaveText(['Both', 'Whole points', 'Whole points']);
  // The drawing was the first screen's, and must outlive that screen's moves.
  expect(parse(await saved(page, YAML)).screens[0].drawing.grid).toBe('1.2.2 ..... 2...2');
  for (let undone = 0; undone < 4; undone++) await page.keyboard.press('Control+z');
  expect(parse(await saved(page, YAML)).screens).toEqual(parse(before).screens);
  await page.keyboard.press('Control+Shift+z');
  await expect(titles(page)).toHaveText(['Fractions', 'Whole points', 'Both']);
});

test('a drawing is edited in place, and its author is told what that made false', async ({
  page,
}) => {
  await editLesson(
    page,
    `title: Ring
screens:
  - { title: One, drawing: ${RING}, claims: [lp < opt] }
  - { title: Two, ask: Is there a gap?, choices: [{ say: It has one, when: lp < opt }] }`,
  );
  await solved(page);
  await page.getByTestId('drawing').focus();
  for (const key of ['Control+a', '0']) await page.keyboard.press(key);
  await expect(page.getByTestId('faults')).toContainText('“lp < opt” is false');
  await expect(page.getByLabel('has a mistake')).toHaveCount(1);
  await button(page, 'Change it too').click();
  await expect(page.getByLabel('has a mistake')).toHaveCount(2);
  await titles(page).last().click();
  await expect(page.getByTestId('faults')).toContainText('none of them is right');
  for (let undone = 0; undone < 2; undone++) await button(page, 'Undo in the lesson').click();
  await expect(page.getByLabel('has a mistake')).toHaveCount(0);
  await button(page, 'Drawings').click();
  await expect(page.locator('.drawings li')).toHaveText([/Ring.*Lesson of 2 screens/]);
});

test('pointing renames nothing, and the screens go on sharing their drawing', async ({ page }) => {
  const points = [0, 1, 2].map((x) => `{ x: ${x}, y: 0, mass: 1/2 }`);
  const drawing = `{ points: [${points}], segments: [{ from: [0, 0], to: [2, 0] }] }`;
  await editLesson(
    page,
    `title: A\nscreens: [{ title: One, drawing: ${drawing} }, { title: Two }]`,
  );
  await solved(page);
  await field(page, 'Kind of question').selectOption({ label: "Predict a row's picks" });
  await button(page, 'p1').click();
  await expect(page.getByTestId('solution')).toHaveText(/: p\d/);
  await expect(button(page, 'Change it too')).toHaveCount(0);
  const file = await downloaded(page, () => page.keyboard.press('Control+s'));
  const [one, two] = parse(file.toString()).screens;
  expect([one.task, two.drawing]).toEqual(['picks p1', undefined]);

  // With p0 gone, the others keep their names.
  await page.getByTestId('drawing').focus();
  const { x, y, height } = await page.getByTestId('drawing').boundingBox();
  await drag(page, [x + 3, y + 3], [x + 250, y + 0.7 * height]);
  await expect(page.getByText('Point p0')).toBeVisible();
  await page.keyboard.press('Delete');
  await field(page, 'Kind of question').selectOption({ label: 'Slide a shift until…' });
  await expect(page.locator('.pointing .chip')).toHaveText(['p1', 'p2']);
});

test('a question is posed by pointing, and starts at a picture without its answer', async ({
  page,
}) => {
  const drawing =
    '{ grid: "11111", segments: ac bd de, masses: 1/2 1/4 1/2 1/2 3/4, shifts: "0.6" }';
  await editLesson(page, `title: Row\nscreens: [{ title: One, drawing: ${drawing} }]`);
  await solved(page);
  await field(page, 'Kind of question').selectOption({ label: "Predict a row's picks" });
  await button(page, 'c').click();
  // The teeth are at 0.6 and 1.6.
  await expect(page.getByTestId('solution')).toContainText('b, d');
  expect(parse(await saved(page, YAML)).screens[0]).toMatchObject({
    task: 'picks c',
    step: 'shift c',
    conceal: true,
  });
  await page.getByTestId('drawing').focus();
  await page.keyboard.press('End');
  await expect(page.getByText('may give the answer away')).toBeVisible();
  await field(page, 'Kind of question').selectOption({ label: 'Repair a block' });
  await expect(page.getByText('No block needs repair')).toBeVisible();
});

test('any state of the page becomes a screen, of an earlier lesson too', async ({ page }) => {
  await open(page, 'example=gap');
  await button(page, 'Add to a lesson').click();
  await button(page, 'A new lesson').click();
  await field(page, 'Lesson title').fill('Tour');
  await page.goto('./#example=welcome&tab=proof&part=tails&point=3');
  await expect(page.locator('.part[data-open=true]')).toBeVisible();
  for (let zooms = 0; zooms < 3; zooms++) await button(page, 'Zoom in').click();
  await button(page, 'Add to a lesson').click();
  await page.getByRole('button', { name: /^Tour/ }).click();
  await expect(titles(page)).toHaveCount(2);
  const [first, second] = parse(await saved(page, YAML)).screens;
  expect(first).toMatchObject({ show: 'construction' });
  expect(second).toMatchObject({ show: 'tails', point: 'd', step: 'blocks' });
  expect(second.view).toHaveLength(4);
  await button(page, 'Try it').click();
  await expect(page.getByTestId('screen').getByRole('combobox').locator(':checked')).toHaveText(
    'd',
  );
  await button(page, 'Show the whole drawing').click();
  await expect(button(page, 'Show the whole drawing')).toBeHidden();
});

test('every built-in lesson is copied whole, and the editor finds no mistake in it', async ({
  page,
}) => {
  test.setTimeout(600_000);
  await open(page);
  for (const file of readdirSync('lessons')) {
    const failsafe = (text: string) => parse(text, { schema: 'failsafe' });
    const { title, screens } = failsafe(readFileSync(`lessons/${file}`, 'utf8'));
    await page.goto(`./#lesson=${file.replace(/^\d+-|\.yaml$/g, '')}`);
    await button(page, 'Copy and edit').click();
    await expect(field(page, 'Lesson title')).toHaveValue(title);
    await expect(page.locator('.screen-list [data-checked=true]')).toHaveCount(screens.length, {
      timeout: 90_000,
    });
    await expect(page.getByLabel('has a mistake'), file).toHaveCount(0);
    const bare = (all) => all?.map(({ drawing, uid, choices, ...rest }) => [rest, bare(choices)]);
    expect(bare(failsafe(await saved(page, YAML)).screens)).toEqual(bare(screens));
  }
});

test('a lesson outlasts a reload, a link, and a second tab that changes it', async ({
  page,
  context,
}) => {
  await editLesson(page, HOMEWORK);
  await field(page, 'Text').pressSequentially('Typed');
  await page.reload();
  await expect(field(page, 'Text')).toHaveValue('Typed');
  await page.goto('./#example=gap');
  await expect(page.getByTestId('lp-value')).toHaveText('8');
  await page.goBack();
  await expect(field(page, 'Text')).toHaveValue('Typed');

  const other = await context.newPage();
  await other.goto(page.url());
  await field(other, 'Text').fill('From the other tab');
  await expect(other.getByTestId('save-state')).toHaveText('Saved');
  await field(page, 'Text').fill('From the first tab');
  await expect(page.getByTestId('note')).toContainText('saved as “Week 3 (copy)”');
  for (const tab of [page, other]) await tab.reload();
  await expect(field(page, 'Text')).toHaveValue('From the first tab');
  await expect(field(other, 'Text')).toHaveValue('From the other tab');
});

test("the author's own address is a link to the lesson in any other browser", async ({
  page,
  browser,
}) => {
  await editLesson(page, HOMEWORK);
  await expect(page).toHaveURL(/own=/);
  const student = await lessons.phone(browser, page.url());
  await expect(student.getByRole('heading', { name: 'Whole points' })).toBeVisible();
  await expect(student.getByRole('button', { name: /edit|Add to a lesson/i })).toHaveCount(0);
});

test('with storage full, a lesson says so, offers its file, and is there after a reload', async ({
  page,
}) => {
  await editLesson(page, HOMEWORK);
  await expect(page.getByTestId('save-state')).toHaveText('Saved');
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await field(page, 'Text').fill('Not yet stored');
  await expect(page.getByTestId('problem')).toContainText('the lesson is not saved');
  const file = await downloaded(page, () => button(page, 'Download').click());
  expect(parse(file.toString()).screens[0].text).toBe('Not yet stored');
  await page.reload();
  await expect(field(page, 'Text')).toHaveValue('Not yet stored');
});

test('a presenter changes weights, the numbers follow, and the saved lesson stays', async ({
  page,
}) => {
  await editLesson(
    page,
    `title: Ring\nscreens: [{ title: One, drawing: ${RING}, text: "LP [[lp]]." }]`,
  );
  const before = await saved(page, YAML);
  await button(page, 'Present').click();
  await expect(page.getByTestId('screen')).toContainText('LP 4.5.');
  await button(page, 'What if…').click();
  await button(page, 'Heavier').click();
  await expect(page.getByTestId('screen')).toContainText('LP 5.');
  await button(page, 'Put it all back').click();
  await expect(page.getByTestId('screen')).toContainText('LP 4.5.');
  await button(page, 'Heavier').click();
  await button(page, 'End the presentation').click();
  await expect(field(page, 'Lesson title')).toBeVisible();
  await solved(page);
  expect(await saved(page, YAML)).toBe(before);
});

test("a presenter's changes to a saved drawing are not kept", async ({ page }) => {
  await open(page, 'example=odd-cycle');
  for (const key of ['Control+a', '2']) await page.keyboard.press(key);
  await expect(page.getByTestId('lp-value')).toHaveText('5');
  await button(page, 'Present').click();
  await button(page, 'What if…').click();
  await button(page, 'Heavier').click();
  await expect(page.getByTestId('lp-value')).toHaveText('5.5');
  await button(page, 'End the presentation').click();
  await expect(page.getByTestId('lp-value')).toHaveText('5');
  await page.reload();
  await expect(page.getByTestId('lp-value')).toHaveText('5');
  await expect(page.getByTestId('save-state')).toHaveText('Saved');
});

test('notes are written beside the drawing, and stay in view at every step', async ({ page }) => {
  await open(page, 'example=odd-cycle');
  await button(page, 'Edit the description').click();
  await field(page, 'Notes').fill(
    'It costs $5 or $6: $x_p$ pays [[lp]] at {{here|all}}, not [[nope]].',
  );
  await expect(page.getByTestId('preview')).toContainText('there is no such fact');
  await button(page, 'Done').click();
  for (const key of ['Home', 'ArrowRight', 'End']) {
    await page.getByTestId('drawing').focus();
    await page.keyboard.press(key);
    await expect(page.getByTestId('notes')).toBeInViewport();
    await expect(page.getByTestId('notes')).toContainText(
      /It costs \$5 or \$6: .* pays 2\.5 at here/,
    );
    await expect(page.getByTestId('notes').locator('.katex')).toHaveCount(1);
  }
  const unlit = await pixels(page);
  await page.locator('.name').focus();
  expect(await pixels(page)).not.toBe(unlit);
  await page.locator('.name').blur();
  expect(await pixels(page)).toBe(unlit);
});

test('a link shared after drawing opens at the start, and the clipboard follows every change', async ({
  page,
  context,
  browser,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await open(page, 'example=odd-cycle');
  for (const key of ['End', 'Control+a', '2']) await page.keyboard.press(key);
  await expect(page.getByTestId('lp-value')).toHaveText('5');
  await button(page, 'Share').click();
  await expect(page.getByRole('radio', { name: 'the start' })).toBeChecked();
  await page.getByText('Title and notes').click();
  await field(page, 'Title').fill('Typed last');
  await button(page, 'Close').click();
  const first = await lessons.phone(browser, await clipboard());
  await expect(first.getByTestId('notes')).toContainText('Typed last');
  await expect(first.getByLabel('Position')).toHaveValue('0');

  await button(page, 'Share').click();
  await page.getByRole('radio', { name: 'this step' }).check();
  await expect.poll(clipboard).toBe(page.url());
});
