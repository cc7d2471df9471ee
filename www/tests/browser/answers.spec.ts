// The ways in which a student could lose work. tests/unit/work.test.ts tries them at random.
import type { Page } from '@playwright/test';
import { doSteps } from '../support/answers.ts';
import { button } from '../support/canvas.ts';
import * as lessons from '../support/lessons.ts';
import { expect, open, solved, test } from '../support/page.ts';

const { field, HOMEWORK } = lessons;
const outcome = (page: Page) => page.getByTestId('feedback');
const pressed = (page: Page) => page.locator('.question [aria-pressed=true]');
const dots = (page: Page) => page.getByRole('navigation', { name: 'Screens' }).getByRole('button');
const answered = (page: Page) => page.locator('[data-question=answered]');

async function check(page: Page, answer: string) {
  await field(page, 'Your answer').fill(answer);
  await button(page, 'Check').click();
}

test('exploring a figure keeps the answers, and the drawing that they are judged on', async ({
  page,
}) => {
  await open(page, 'lesson=hardness');
  await button(page, 'a').click();
  await open(page, 'lesson=hardness&screen=3');
  await check(page, '3');
  await button(page, 'Petersen').click();
  await expect(page.getByTestId('drawing')).toHaveAccessibleName(/of 50 points/);
  await expect(outcome(page)).toHaveAttribute('data-outcome', 'right');
  await expect(answered(page)).toHaveCount(2);
  // Six is the answer for the Petersen graph.
  await check(page, '6');
  await expect(outcome(page)).toHaveAttribute('data-outcome', 'wrong');
  await check(page, '3');
  await expect(outcome(page)).toHaveAttribute('data-outcome', 'right');
  await button(page, 'Go back to it').click();
  await expect(page.getByTestId('drawing')).toHaveAccessibleName(/of 20 points/);
});

test('a built-in lesson is resumed from the menu, until it is started again', async ({
  page,
  context,
}) => {
  await open(page, 'lesson=problem');
  await button(page, 'a').click();
  await dots(page).nth(2).click();
  await field(page, 'Your answer').fill('2^1');
  await page.close();

  const later = await context.newPage();
  await open(later);
  await button(later, 'Lessons').click();
  await later.getByTestId('lesson').filter({ hasText: '2 of 4 answered' }).click();
  await expect(field(later, 'Your answer')).toHaveValue('2^1');
  // The keyboard goes on from the new screen.
  await expect(later.getByTestId('screen').locator(':focus')).toHaveCount(1);
  await button(later, 'Start again').click();
  await expect(dots(later).first()).toHaveAttribute('aria-current', 'step');
  await open(later, 'lesson=problem');
  await expect(button(later, 'a')).toHaveAttribute('aria-pressed', 'false');
  await expect(answered(later)).toHaveCount(0);
});

test("two sittings and two tabs add up, and a friend's link changes none of it", async ({
  page,
  context,
  browser,
}) => {
  await lessons.openLesson(page, HOMEWORK);
  const link = await lessons.sharedLink(page);
  const friend = await lessons.phone(browser, link);
  await button(friend, 'b').tap();
  const friends = await lessons.handIn(friend, 'Friend');

  for (const name of 'acd') await button(page, name).click();
  const second = await context.newPage();
  await second.goto(friends);
  await expect(pressed(second)).toHaveText('b');
  await button(second, 'Show my answers').click();
  await expect(pressed(second)).toHaveText(['a', 'c', 'd']);
  await button(second, 'Next').click();
  await field(second, 'Your answer').fill('4.5');
  await expect(answered(page)).toHaveCount(2);

  await page.goto('about:blank');
  await page.goto(link);
  await expect(field(page, 'Your answer')).toHaveValue('4.5');
  await button(page, 'Next').click();
  await button(page, 'The LP').click();
  await page.reload();
  const [row] = await lessons.marksFor(page, await lessons.handIn(page, 'Me'));
  expect(row.join(' ')).toContain('3 / 3');
});

test('embedded homework outlasts a reload of the course page, or says that it cannot', async ({
  page,
}) => {
  await lessons.openLesson(page, HOMEWORK);
  const link = `${await lessons.sharedLink(page)}&mode=embed`;
  const body = `<iframe src="${link}" width="900" height="600"></iframe>`;
  await page.route('**/course', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto('./course');
  const frame = page.frameLocator('iframe');
  await frame.getByRole('button', { name: 'c', exact: true }).click();
  await page.goto('about:blank');
  await page.goto('./course');
  await expect(frame.locator('.question [aria-pressed=true]')).toHaveText('c');
  await expect(frame.getByTestId('not-stored')).toHaveCount(0);

  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('', 'SecurityError');
      },
    });
  });
  await page.reload();
  await expect(frame.getByTestId('not-stored')).toContainText('cannot save your answers');
});

test('a double-click on Check checks once', async ({ page }) => {
  await open(page, 'challenge=steps&seed=7');
  const sheet = page.getByTestId('steps');
  for (let done = 1; done <= 11; done++) {
    await button(page, 'Show this step').click();
    await button(page, 'Check').dblclick();
    await expect(sheet).toHaveAttribute('data-done', String(done));
    await expect(page.getByTestId('mistake')).toHaveCount(0);
  }
  await expect(page.getByTestId('verdict')).toContainText('Every step is done');
});

test('a run by hand is resumed from the link that set it', async ({ page }) => {
  await lessons.openLesson(page, lessons.BY_HAND);
  const link = await lessons.sharedLink(page);
  await doSteps(page, 'e; b');
  await open(page, link.split('#')[1]);
  await expect(page.getByTestId('steps')).toHaveAttribute('data-done', '2');
});

test('the arrows move among the options, and a verdict follows its shift', async ({ page }) => {
  await lessons.openLesson(page, HOMEWORK);
  await dots(page).last().click();
  await button(page, 'OPT').focus();
  await page.keyboard.press('ArrowDown');
  await expect(button(page, 'The LP')).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await expect(button(page, 'OPT')).toBeFocused();

  await open(page, 'lesson=derandomization&screen=2');
  const shift = field(page, 'Shift');
  const start = await shift.inputValue();
  await button(page, 'Show the answer').click();
  await expect(shift).not.toHaveValue(start);
  await shift.press('ArrowRight');
  await expect(outcome(page)).toHaveAttribute('data-outcome', 'right');
  await shift.fill(start);
  await expect(outcome(page)).toHaveCount(0);
});

test('a swipe from a point changes no answer, and a tap does', async ({ browser, baseURL }) => {
  const page = await lessons.phone(browser, `${baseURL}#lesson=lp`);
  await expect(page.getByTestId('screen')).toBeVisible();
  const { x, y, width, height } = await page.getByTestId('drawing').boundingBox();
  // The cycle's top middle point is b.
  const at = { x: x + width / 2, y: y + height / 2 };
  for (; at.y > y && !(await pressed(page).count()); ) {
    at.y -= 15;
    await page.touchscreen.tap(at.x, at.y);
  }
  await expect(pressed(page)).toHaveText('b');
  const touch = await page.context().newCDPSession(page);
  for (const [type, up] of [
    ['touchStart', 0],
    ['touchMove', 20],
    ['touchMove', 50],
    ['touchEnd'],
  ]) {
    const touchPoints = up === undefined ? [] : [{ x: at.x, y: at.y - up }];
    await touch.send('Input.dispatchTouchEvent', { type, touchPoints });
  }
  await expect(page.getByTestId('drawing')).toHaveCSS('touch-action', 'pan-y');
  await expect(pressed(page)).toHaveText('b');
});

test('the record of the worst shifts outlasts a reload', async ({ page }) => {
  await open(page, 'example=welcome&challenge=worst');
  await button(page, 'Show the worst').click();
  for (const slider of await page.locator('.challenge').getByRole('slider').all())
    await slider.fill('0.5');
  await expect(button(page, 'Back to my record')).toBeVisible();
  await page.reload();
  await expect(page.getByRole('row', { name: /Your record/ })).toContainText('42');
});

test("the paper's drawing can be extended in the gap challenge, and is there next time", async ({
  page,
}) => {
  await open(page, 'example=odd-cycle&challenge=gap');
  await button(page, "Start from the paper's").click();
  await expect(page.getByTestId('verdict')).toContainText('equals');
  await solved(page);
  const { x, y } = await page.getByTestId('drawing').boundingBox();
  await page.keyboard.press('p');
  await page.mouse.click(x + 40, y + 90);
  await page.keyboard.press('s');
  await page.mouse.move(x + 40, y + 90);
  await page.mouse.down();
  await page.mouse.move(x + 40, y + 190, { steps: 3 });
  await page.mouse.up();
  const ratio = page.getByRole('row', { name: 'OPT / LP' });
  await expect(page.getByTestId('verdict')).toContainText('below');
  const drawn = await ratio.textContent();
  expect(drawn).toMatch(/1\.\d{3}$/);
  await open(page, 'example=odd-cycle&challenge=gap');
  await expect(ratio).toHaveText(drawn);
});

test('with storage full, a new lesson is offered as a download', async ({ page }) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await open(page, 'example=odd-cycle');
  await button(page, 'Lessons').click();
  await button(page, 'Write a lesson').click();
  await expect(field(page, 'Screen title')).toBeVisible();
  await solved(page);
  await expect(page.getByTestId('problem')).toContainText('full');
  await expect(button(page, 'Download')).toBeVisible();
});
