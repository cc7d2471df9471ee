import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { button, downloaded, instanceOf, openText } from '../support/canvas.ts';
import { expect, numberIn, open, solved, test } from '../support/page.ts';

const frozen = (name: string) =>
  readFileSync(new URL(`../../../tests/frozen/v1/${name}`, import.meta.url), 'utf8');

const EDITED = 'An odd cycle (edited)';

/** Gives every point this weight, which on the odd cycle makes the LP 2.5 times as much. */
async function weighAll(page: Page, weight: number) {
  await page.keyboard.press('Control+a');
  await page.keyboard.press(String(weight));
  await expect(page.getByTestId('lp-value')).toHaveText(String(2.5 * weight));
}

async function savedNames(page: Page, howMany: number) {
  await button(page, 'Drawings').click();
  const names = page.locator('.drawings strong');
  await expect(names).toHaveCount(howMany);
  return names.allTextContents();
}

/** Makes the page's writes wait, as a slow disk would, until the result is called. */
async function holdStorage(page: Page) {
  const hold = await page.evaluateHandle(async () => {
    const opening = indexedDB.open('hitseg');
    await new Promise((done) => opening.addEventListener('success', done));
    const visits = opening.result.transaction('visits', 'readwrite').objectStore('visits');
    const hold = { isOn: true };
    const keepBusy = () => hold.isOn && visits.count().addEventListener('success', keepBusy);
    keepBusy();
    return hold;
  });
  return () => hold.evaluate((hold) => Object.assign(hold, { isOn: false }));
}

test('an edit survives a reload, and adds nothing to the history', async ({ page }) => {
  await open(page, 'example=odd-cycle');
  const entries = await page.evaluate(() => history.length);
  for (const weight of [2, 3, 4]) await weighAll(page, weight);
  await page.reload();
  await expect(page.getByTestId('lp-value')).toHaveText('10');
  expect(await page.evaluate(() => history.length)).toBe(entries);
  expect(await savedNames(page, 1)).toEqual([EDITED]);
});

test('a link opened over work replaces nothing, and Back returns to it', async ({ page }) => {
  await open(page, 'example=gap');
  const link = page.url();
  await open(page, 'example=odd-cycle');
  await weighAll(page, 2);
  await page.goto(link);
  await expect(page.getByTestId('lp-value')).toHaveText('8');
  await page.goBack();
  await expect(page.getByTestId('lp-value')).toHaveText('5');
  await page.goForward();
  await expect(page.getByTestId('lp-value')).toHaveText('8');
  await savedNames(page, 1);
  await page.getByRole('button', { name: /^An odd cycle/ }).click();
  await expect(page.getByTestId('lp-value')).toHaveText('5');
});

test('two tabs that edit one drawing each keep their own', async ({ page, context }) => {
  await open(page, 'example=odd-cycle');
  await weighAll(page, 2);
  await expect(page.getByTestId('save-state')).toHaveText('Saved');
  const other = await context.newPage();
  await open(other);
  await savedNames(other, 1);
  await other.getByRole('button', { name: /^An odd cycle/ }).click();
  await expect(other.getByTestId('lp-value')).toHaveText('5');
  await weighAll(other, 4);
  await expect(other.getByTestId('save-state')).toHaveText('Saved');
  await weighAll(page, 6);
  await expect(page.getByTestId('note')).toContainText('changed in another tab');

  expect(await savedNames(page, 2)).toEqual([`${EDITED} (copy)`, EDITED]);
  await page.locator('.drawings strong').last().click();
  await expect(page.getByTestId('lp-value')).toHaveText('10');
});

test('a drawing is renamed, deleted and brought back', async ({ page }) => {
  await open(page, 'example=odd-cycle');
  await weighAll(page, 2);
  await savedNames(page, 1);
  await button(page, `Rename ${EDITED}`).click();
  await page.keyboard.type('<i>Week 3\n');
  await button(page, 'Delete <i>Week 3').click();
  await expect(page.locator('.drawings strong')).toHaveCount(0);
  await page.getByRole('dialog').getByRole('button', { name: 'Undo' }).click();
  await page.locator('.drawings strong', { hasText: '<i>Week 3' }).click();
  await expect(page.getByTestId('lp-value')).toHaveText('5');
});

test('blocked storage and a blocked clipboard are told, and work goes on', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('denied', 'SecurityError');
    };
    Object.defineProperties(window, { indexedDB: { get }, localStorage: { get } });
    Object.defineProperty(navigator, 'clipboard', { get });
  });
  await open(page, 'example=odd-cycle');
  await weighAll(page, 2);
  await expect(page.getByTestId('problem')).toContainText('storage is blocked');
  const file = await downloaded(page, () => button(page, 'Download').click());
  expect(JSON.parse(file.toString()).points[0].weight).toBe(2);
  await weighAll(page, 4);
  await expect(page.getByTestId('save-state')).toHaveText('Not saved');
  await button(page, 'Share').click();
  await expect(page.getByText('blocked the clipboard')).toBeVisible();
  await expect(page.getByLabel('Link', { exact: true })).toBeFocused();
});

test('full storage is told', async ({ page }) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await open(page, 'example=odd-cycle');
  await weighAll(page, 2);
  await expect(page.getByTestId('problem')).toContainText('storage is full');
});

test('a cut-off link is told, and the drawing stays', async ({ page }) => {
  await open(page, 'example=gap');
  const cut = page.url().slice(0, page.url().indexOf('#') + 90);
  await open(page, 'example=odd-cycle');
  await weighAll(page, 2);
  await page.goto(cut);
  await expect(page.getByTestId('problem')).toContainText('cut off');
  await expect(page.getByTestId('lp-value')).toHaveText('5');
  await expect(page).not.toHaveURL(cut);
});

test('a worker that dies is replaced, and the drawing stays', async ({ page }) => {
  await open(page, 'example=odd-cycle');
  // With the plain rounding, a small edit needs no worker.
  await page.getByText('Method:').click();
  await page.getByLabel('Method', { exact: true }).selectOption('derandomized');
  await solved(page);
  await page.getByTestId('drawing').focus();
  await weighAll(page, 2);
  await expect(page.getByTestId('optimum')).toHaveText('6');
  for (const worker of page.workers()) {
    const sabotage = () => {
      self.onmessage = () => {
        throw new Error('killed');
      };
    };
    // One whose job was outdated may have been ended since it was listed.
    await worker.evaluate(sabotage).catch(() => {});
  }
  await page.keyboard.press('Control+a');
  await page.keyboard.press('4');
  await expect(page.getByTestId('problem')).toContainText('The solver failed');
  await button(page, 'Solve again').click();
  await expect(page.getByTestId('lp-value')).toHaveText('10');
});

test('notes that are still being typed survive a reload', async ({ page }) => {
  await open(page, 'example=odd-cycle&tab=table');
  await page.getByLabel('Notes').fill('');
  await page.keyboard.type('For week ');
  await expect(page.getByTestId('save-state')).toHaveText('Saved');
  await page.keyboard.type('3');
  await page.reload();
  await expect(page.getByLabel('Notes')).toHaveValue('For week 3');
});

const LARGE_POINTS = 130_000;

async function openLargeFile(page: Page) {
  // Weights with no pattern do not compress.
  const row = (_, x) => `${x},0,,,${Math.abs(Math.sin(x + 1))}`;
  const rows = Array.from({ length: LARGE_POINTS }, row).join('\n');
  await openText(page, 'large.csv', `x,y,x2,y2,weight\n${rows}\n0,0,1,0`);
  await expect(page.getByTestId('lp-value')).toHaveText('0.8415');
}

test('a drawing too large for a link says so, and offers its file', async ({ page }) => {
  await open(page);
  await openLargeFile(page);
  await expect(page).not.toHaveURL(/v1\./);
  await button(page, 'Share').click();
  await expect(page.getByText('too large for a link')).toBeVisible();
  const file = await downloaded(page, () => button(page, 'Download').click());
  expect(JSON.parse(file.toString()).points).toHaveLength(LARGE_POINTS);
});

test('a large file is kept for Reload at once, and leaving before then asks', async ({ page }) => {
  await open(page, 'example=odd-cycle');
  await weighAll(page, 2);
  await expect(page.getByTestId('save-state')).toHaveText('Saved');
  const release = await holdStorage(page);
  // With a button down the page never comes to rest.
  await page.mouse.down({ button: 'middle' });
  await openLargeFile(page);
  await expect(page.getByTestId('save-state')).toHaveText('Saving…');

  const asking = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => location.reload()));
  await (await asking).dismiss();

  await release();
  await expect(page.getByTestId('save-state')).toHaveCount(0);
  await page.reload();
  await expect(page.getByTestId('lp-value')).toHaveText('0.8415');
});

test('version 1 links open at their step, with their cost', async ({ page }) => {
  for (const line of frozen('links.txt').trim().split('\n')) {
    const [, cost, , fragment] = line.split(' ');
    await open(page, fragment.slice(1));
    expect(await numberIn(page, 'final-cost')).toBe(Number(cost));
    await expect(page.getByTestId('narration')).toHaveAttribute('data-step', '2');
  }
});

test('a version 1 saved drawing opens whole', async ({ page }) => {
  await page.route('**/blank', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await page.goto('./blank');
  await page.evaluate(
    async ({ entry, bytes }) => {
      const opening = indexedDB.open('hitseg', 1);
      opening.onupgradeneeded = () => {
        const database = opening.result;
        const drawings = database.createObjectStore('drawings', { keyPath: 'key' });
        drawings.createIndex('writer', 'writer');
        drawings.put(entry);
        const contents = Uint8Array.from(atob(bytes), (character) => character.charCodeAt(0));
        database.createObjectStore('contents').put(contents, entry.key);
        database.createObjectStore('visits', { keyPath: 'key' }).createIndex('seen', 'seen');
      };
      await new Promise((done) => opening.addEventListener('success', done));
    },
    JSON.parse(frozen('saved-drawing.json')),
  );
  await open(page);
  await savedNames(page, 1);
  await page.locator('.drawings strong').click();
  await expect(page.getByTestId('final-cost')).toHaveText('3.625');
  await solved(page);
  const { title, notes, points, segments } = JSON.parse(frozen('everything.json'));
  expect(await instanceOf(page)).toMatchObject({ title, notes, points, segments });
});
