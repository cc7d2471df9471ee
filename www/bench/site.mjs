// The built page in headless Chromium.

import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { launchOptions } from '../tests/support/browser.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));

/** Gives `work` a browser, and the addresses of dist/site and of the `other` folder, if any. */
export async function withSites(other, work) {
  const serve = (outDir) =>
    preview({ root, logLevel: 'silent', build: { outDir }, preview: { port: 0 } });
  const servers = await Promise.all(['../dist/site', ...(other ? [other] : [])].map(serve));
  const browser = await chromium.launch(launchOptions);
  try {
    const urls = servers.map((server) => server.resolvedUrls.local[0]);
    return await work(browser, urls);
  } finally {
    await browser.close();
    for (const server of servers) await server.close();
  }
}

/** A page on which `instance` is solved. `instrument`, if given, runs in it before it loads. */
export async function opened(browser, url, instance, instrument) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  if (instrument) await page.addInitScript(instrument);
  await page.goto(url);
  await page.getByTestId('optimum').waitFor({ state: 'attached' });
  const buffer = Buffer.from(JSON.stringify(instance));
  await page
    .getByTestId('open-file')
    .setInputFiles({ name: 'a.json', mimeType: 'text/json', buffer });
  await page.getByRole('heading', { name: instance.title }).waitFor();
  await page.locator('.stage[data-status=solved]').waitFor();
  return page;
}
