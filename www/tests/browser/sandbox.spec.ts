// Playwright's own `test`: what a sandbox blocks is an error in the console.
import { expect, type Page, test } from '@playwright/test';

test.skip(process.env.HITSEG_DEV === '1', 'only the built site has the single file beside it');

async function framed(page: Page, sandbox: string, fragment: string) {
  const style = 'width: 1200px; height: 680px';
  const body = `<iframe sandbox="${sandbox}" src="./#${fragment}" style="${style}"></iframe>`;
  await page.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto('./course.html');
  return page.frameLocator('iframe');
}

for (const [sandbox, isShared] of [
  ['allow-scripts', false],
  ['allow-scripts', true],
  ['allow-scripts allow-same-origin', false],
] as const) {
  test(`it works in sandbox="${sandbox}"${isShared ? ', with CORS' : ''}`, async ({ page }) => {
    if (isShared) {
      await page.route('**/assets/*', async (route) => {
        const response = await route.fetch();
        const headers = { ...response.headers(), 'access-control-allow-origin': '*' };
        await route.fulfill({ response, headers });
      });
    }
    const uncaught: string[] = [];
    page.on('pageerror', (error) => uncaught.push(error.message));
    const frame = await framed(page, sandbox, 'example=gap');
    await expect(frame.getByTestId('lp-value')).toHaveText('8', { timeout: 80_000 });
    await frame.getByRole('tab', { name: 'Proof' }).click();
    await expect(frame.getByRole('tabpanel', { name: 'Proof' })).not.toBeEmpty();

    // A form, which the sandbox does not allow.
    await frame.getByRole('button', { name: 'Examples', exact: true }).click();
    await frame.getByText('Generators', { exact: true }).click();
    await frame.getByRole('textbox', { name: 'Seed' }).press('Enter');
    await expect(frame.getByRole('dialog')).toHaveCount(0);
    await expect(frame.getByTestId('lp-value')).not.toHaveText('8');
    await expect(frame.getByTestId('problem')).toHaveCount(0);
    expect(uncaught).toEqual([]);
    await page.unrouteAll({ behavior: 'ignoreErrors' });
  });
}

test('a sandbox with no scripts is told what to allow', async ({ page }) => {
  const frame = await framed(page, '', 'example=gap');
  await expect
    .poll(() => frame.locator('body').innerText())
    .toContain('the page round it must say "allow-scripts"');
});
