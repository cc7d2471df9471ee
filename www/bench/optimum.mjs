// How soon the page shows OPT after an edit: dist/site in headless Chromium, driven by keys.

import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { launchOptions } from '../tests/support/browser.mjs';
import { figure, percentile } from './measure.mjs';

const POINTS = 60;
const EDITS = 18;
const BUDGET = 50;

/** Runs in the page: from the next key until the drawing is solved again and its OPT is shown. */
function timeNextEdit() {
  window.answered = new Promise((done, fail) => {
    setTimeout(() => fail(new Error('the edit brought no OPT')), 10_000);
    const note = () => {
      const started = performance.now();
      let wasSolving = false;
      const observer = new MutationObserver(() => {
        const isSolved = document.querySelector('.stage[data-status=solved]') !== null;
        wasSolving ||= !isSolved;
        if (!wasSolving || !isSolved || !document.querySelector('[data-testid=optimum]')) return;
        observer.disconnect();
        done(performance.now() - started);
      });
      observer.observe(document.body, { subtree: true, childList: true, attributes: true });
    };
    window.addEventListener('keydown', note, { capture: true, once: true });
  });
}

async function editTimes(page, instance) {
  const buffer = Buffer.from(JSON.stringify(instance));
  await page
    .getByTestId('open-file')
    .setInputFiles({ name: 'a.json', mimeType: 'text/json', buffer });
  await page.getByRole('heading', { name: instance.title }).waitFor();
  await page.getByTestId('optimum').waitFor();
  await page.getByRole('tab', { name: 'Table' }).click();
  await page.getByLabel('Select point 20', { exact: true }).check();
  await page.getByRole('tab', { name: 'Steps' }).click();
  const times = [];
  for (let edit = 0; edit < EDITS; edit++) {
    await page.evaluate(timeNextEdit);
    await page.keyboard.press(String(2 + (edit % 3)));
    times.push(await page.evaluate(() => window.answered));
    // Choosing a tool ends the number.
    await page.keyboard.press('v');
    await page.waitForTimeout(100);
  }
  return times;
}

export async function optimum(bench) {
  const root = fileURLToPath(new URL('..', import.meta.url));
  const server = await preview({ root, logLevel: 'silent', preview: { port: 0 } });
  const browser = await chromium.launch(launchOptions);
  const [all, lines] = [[], []];
  const spread = (times) => [0.5, 0.95].map((share) => figure(percentile(times, share)));
  try {
    for (const family of bench.grids) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      await page.goto(server.resolvedUrls.local[0]);
      await page.getByTestId('optimum').waitFor();
      const times = await editTimes(page, { ...bench.instance(family, POINTS), title: family });
      await page.close();
      lines.push([`${family} ${POINTS}`, ...spread(times)]);
      all.push(...times);
    }
  } finally {
    await browser.close();
    await server.close();
  }
  const measured = `${spread(all).join(' ms; 95th percentile ')} ms`;
  const target = `${BUDGET} ms at the 95th percentile`;
  const summary = [
    [`edit to OPT, ${POINTS} points`, target, measured, percentile(all, 0.95) <= BUDGET],
  ];
  return { summary, header: ['edit to OPT, ms', 'median', '95th percentile'], lines };
}
