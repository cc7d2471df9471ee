// How long "Find the worst weights" takes: dist/site in headless Chromium, from click to answer.

import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { launchOptions } from '../tests/support/browser.mjs';
import { percentile, whole } from './measure.mjs';

const POINTS = 40;
const BUDGET = 1000;

/** Runs in the page. */
function timeTheSearch(button) {
  return new Promise((done) => {
    const started = performance.now();
    const observer = new MutationObserver(() => {
      if (!document.querySelector('[data-testid=worst-weights]')) return;
      observer.disconnect();
      done(performance.now() - started);
    });
    observer.observe(document.body, { subtree: true, childList: true });
    button.click();
  });
}

async function search(page, instance) {
  const buffer = Buffer.from(JSON.stringify(instance));
  await page
    .getByTestId('open-file')
    .setInputFiles({ name: 'a.json', mimeType: 'text/json', buffer });
  await page.getByRole('heading', { name: instance.title }).waitFor();
  await page.locator('.stage[data-status=solved]').waitFor();
  await page.getByRole('tab', { name: 'Proof' }).click();
  await page.getByRole('button', { name: 'The integrality gap' }).click();
  const ms = await page
    .getByRole('button', { name: 'Find the worst weights' })
    .evaluate(timeTheSearch);
  const told = await page.getByTestId('worst-weights').innerText();
  const ratio = told.match(/OPT \/ LP = ([\d/]+)/)?.[1] ?? '1';
  return { ms, ratio, isProved: told.includes('It is proved') };
}

export async function weights(bench) {
  const root = fileURLToPath(new URL('..', import.meta.url));
  const server = await preview({ root, logLevel: 'silent', preview: { port: 0 } });
  const browser = await chromium.launch(launchOptions);
  const [times, lines] = [[], []];
  try {
    for (const family of [...bench.families, ...bench.grids]) {
      const instance = { ...bench.instance(family, POINTS), title: family };
      // The widest segments do not fit on a grid this small.
      if (instance.segments.length === 0) continue;
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      await page.goto(server.resolvedUrls.local[0]);
      await page.locator('.stage[data-status=solved]').waitFor();
      const { ms, ratio, isProved } = await search(page, instance);
      await page.close();
      times.push(ms);
      lines.push([
        `${family} ${instance.points.length}`,
        whole(ms),
        ratio,
        isProved ? 'yes' : 'no',
      ]);
    }
  } finally {
    await browser.close();
    await server.close();
  }
  const longest = Math.max(...times);
  const measured = `${whole(percentile(times, 0.5))} ms; at most ${whole(longest)} ms`;
  const summary = [
    [`worst weights, ${POINTS} points`, `${whole(BUDGET)} ms`, measured, longest <= BUDGET],
  ];
  return { summary, header: ['worst weights', 'ms', 'ratio', 'proved the largest'], lines };
}
