// Playwright's own `test`: a failed request is an error in the console, and these cause many.
import { readFileSync } from 'node:fs';
import { expect, type Page, test } from '@playwright/test';
import { button } from '../support/canvas.ts';
import { open, solved, watchErrors } from '../support/page.ts';

test.skip(process.env.HITSEG_DEV === '1', 'only the built site is cut into parts');

const proofPanel = (page: Page) => page.getByRole('tabpanel', { name: 'Proof' });

async function openLesson(page: Page, number: number) {
  await button(page, 'Lessons').click();
  const link = page.getByTestId('lesson').nth(number);
  await link.click();
  await expect(page).toHaveURL(/lesson=/);
  await expect(page.getByRole('button', { name: /^Next/ }).first()).toBeVisible();
}

test('once loaded, the page works offline', async ({ page, context }) => {
  await open(page, 'example=gap');
  await expect(page.locator('html')).toHaveAttribute('data-offline', 'ready');
  // A route also turns off the browser's cache.
  const asked: string[] = [];
  await page.route(
    /\.(js|css|wasm)$/,
    (route) => asked.push(route.request().url()) && route.abort(),
  );
  await context.setOffline(true);

  for (const name of ['Compare', 'Table', 'Proof']) {
    await page.getByRole('tab', { name }).click();
    await expect(page.getByRole('tabpanel', { name })).not.toBeEmpty();
  }
  for (const name of ['Examples', 'Share']) {
    await button(page, name).click();
    await expect(page.getByRole('dialog')).toBeVisible();
    await page.keyboard.press('Escape');
  }
  await openLesson(page, 5);
  await expect(page.locator('.katex').first()).toBeVisible();
  await solved(page);
  await expect(page.getByTestId('problem')).toHaveCount(0);
  expect(asked).toEqual([]);
});

const FAILURES = {
  'Check the connection': undefined,
  'answered 503': { status: 503 },
  'reload the page': { status: 404 },
  'sign in to the network': { contentType: 'text/html', body: '<h1>Campus network</h1>' },
};

for (const [cause, answer] of Object.entries(FAILURES)) {
  test(`a part that fails is tried again: "${cause}"`, async ({ page }) => {
    let isBroken = true;
    await page.route(/\.js$/, (route) => {
      if (!isBroken || route.request().resourceType() === 'script') return route.continue();
      return answer ? route.fulfill(answer) : route.abort();
    });
    await open(page);
    // Nobody is waiting for it yet.
    await expect(page.getByTestId('problem')).toHaveCount(0);
    await page.getByRole('tab', { name: 'Proof' }).click();
    await expect(page.getByTestId('problem')).toContainText(cause);
    isBroken = false;
    await expect(proofPanel(page)).not.toBeEmpty();
    await expect(page.getByTestId('problem')).toHaveCount(0);
    await openLesson(page, 2);
  });
}

test('a part that is gone after an update is reported each time that it is asked for', async ({
  page,
}) => {
  await open(page);
  await expect(page.locator('html')).toHaveAttribute('data-offline', 'ready');
  await page.route(/\.(js|wasm)$/, (route) => route.fulfill({ status: 404 }));
  const write = async () => {
    await button(page, 'Lessons').click();
    await page.getByText('Write a lesson').click();
  };
  const openWorkbook = () =>
    page.getByTestId('open-file').setInputFiles('../tests/files/workbooks/plain.xlsx');
  for (const ask of [write, write, openWorkbook, openWorkbook]) {
    await ask();
    await expect(page.getByTestId('problem')).toContainText('reload the page');
    await button(page, 'Dismiss').click();
  }
});

test("the page works under the manual's content security policy", async ({ page }) => {
  const manual = readFileSync('../docs/building.md', 'utf8');
  const policy = /^Content-Security-Policy: (.*)$/m.exec(manual)?.[1] ?? '';
  expect(policy).toContain('default-src');
  await page.route(/\/$/, async (route) => {
    const response = await route.fetch();
    const headers = { ...response.headers(), 'content-security-policy': policy };
    await route.fulfill({ response, headers });
  });
  const errors = watchErrors(page);
  await open(page, 'example=gap');
  await page.getByTestId('open-file').setInputFiles('../tests/files/workbooks/plain.xlsx');
  await expect(page.getByTestId('lp-value')).toHaveText('9');
  await openLesson(page, 2);
  await button(page, 'Print').click();
  await expect(page.locator('.handout .katex').first()).toBeVisible();
  await expect(page.locator('.handout img').first()).not.toHaveJSProperty('naturalWidth', 0);
  expect(errors).toEqual([]);
});

for (const kind of ['wasm', 'js', 'css']) {
  test(`a first load that lacks its ${kind} says so, and recovers`, async ({ page }) => {
    let isBroken = true;
    await page.route(`**/*.${kind}`, (route) => (isBroken ? route.abort() : route.continue()));
    await page.goto('./#example=gap');
    // Without its styles the page still starts, and takes the message's place.
    if (kind !== 'css') await expect(page.getByTestId('problem')).toContainText('tried again');
    isBroken = false;
    await solved(page);
    await expect(page.locator('body')).toHaveCSS('margin', '0px');
  });
}
