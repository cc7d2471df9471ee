import { expect, open, test } from '../support/page.ts';

test('the page opens delivered links as it does the clean ones', async ({ page }) => {
  await open(page, 'example=gap');
  const drawing = new URL(page.url()).hash.slice(1).split('&')[0];
  for (const [clean, delivered] of [
    ['lesson=lp', 'lesson=lp.'],
    [`${drawing}&challenge=hand`, `${drawing}&challenge=hand,`],
    [`${drawing}&challenge=hand`, `${drawing}%26challenge%3Dhand`],
  ]) {
    await open(page, clean);
    const heading = await page.getByRole('heading', { level: 2 }).first().textContent();
    await open(page, delivered);
    await expect(page.getByRole('heading', { level: 2 }).first()).toHaveText(heading ?? '');
    await expect(page.getByTestId('problem')).toHaveCount(0);
    expect(page.url()).toContain(clean.split('&').at(-1));
  }
});
