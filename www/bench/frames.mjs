// The page's rows: dist/site in headless Chromium, driven by pointer and keys.

import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { launchOptions } from '../tests/support/browser.mjs';
import { figure, percentile, whole } from './measure.mjs';

const FRAME_MS = 1000 / 60;
const MOVES = 80;
/** Points, and the time that a frame may take. */
const BUDGETS = [
  [10_000, 16],
  [100_000, 50],
];

/**
 * Runs in the page. A frame's work is what its pointer handlers and its animation callbacks take,
 * with the rendering that they queue.
 */
function instrument() {
  window.work = [];
  let pending = 0;
  const timed = (callback, isFrame) =>
    function (...inputs) {
      const started = performance.now();
      callback.apply(this, inputs);
      queueMicrotask(() => {
        pending += performance.now() - started;
        if (isFrame && window.hasPainted) {
          window.work.push(pending);
          [pending, window.hasPainted] = [0, false];
        }
      });
    };
  const { requestAnimationFrame: request } = window;
  window.requestAnimationFrame = (callback) => request(timed(callback, true));
  const { addEventListener: listen } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.addEventListener = function (type, callback, options) {
    listen.call(this, type, timed(callback, false), options);
  };
  const { setTransform } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.setTransform = function (...inputs) {
    window.hasPainted = true;
    window.onPaint?.();
    setTransform.apply(this, inputs);
  };
}

async function opened(browser, url, instance) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.addInitScript(instrument);
  await page.goto(url);
  await page.getByTestId('optimum').waitFor({ state: 'attached' });
  const buffer = Buffer.from(JSON.stringify(instance));
  await page
    .getByTestId('open-file')
    .setInputFiles({ name: 'a.json', mimeType: 'text/json', buffer });
  await page.getByRole('heading', { name: instance.title }).waitFor();
  await page.locator('.stage[data-status=solved]').waitFor();
  await page.waitForTimeout(3000);
  return page;
}

async function slowFrame(page, act) {
  await page.evaluate(() => window.work.splice(0));
  await act();
  return percentile(await page.evaluate(() => window.work.slice(1)), 0.95);
}

async function sweep(page, y, button) {
  await page.mouse.move(300, y);
  await page.mouse.down({ button });
  await page.mouse.move(500, y, { steps: MOVES });
  await page.mouse.up({ button });
}

async function motion(page) {
  await page.getByLabel('Speed').selectOption('4');
  await page.getByTestId('drawing').focus();
  const playback = await slowFrame(page, async () => {
    // Step by step, since nothing is painted while a step rests to be read.
    const position = page.getByLabel('Position');
    const last = Number(await position.getAttribute('max'));
    for (let step = 1; step <= last; step++) {
      await page.keyboard.press('PageDown');
      const hasArrived = ([input, step]) => input.valueAsNumber === step;
      await page.waitForFunction(hasArrived, [await position.elementHandle(), step], {
        polling: 50,
      });
    }
  });
  await page.getByLabel('Position').fill('3');
  const shift = await slowFrame(page, () => sweep(page, 600, 'left'));
  const pan = await slowFrame(page, () => sweep(page, 250, 'middle'));
  return [shift, pan, playback];
}

/** From a key that changes one weight to the end of the paint that shows the new run. */
async function editTimes(page) {
  await page.keyboard.press('End');
  await page.getByRole('tab', { name: 'Table' }).click();
  await page.getByLabel('Select point 20', { exact: true }).check();
  await page.getByRole('tab', { name: 'Steps' }).click();
  const times = [];
  for (let edit = 0; edit < 40; edit++) {
    await page.evaluate(() => {
      window.edited = new Promise((done) => {
        const note = () => {
          const started = performance.now();
          window.onPaint = () => queueMicrotask(() => done(performance.now() - started));
        };
        window.addEventListener('keydown', note, { capture: true, once: true });
      });
    });
    await page.keyboard.press(String(1 + (edit % 9)));
    times.push(await page.evaluate(() => window.edited));
    await page.waitForTimeout(60);
    // Choosing a tool ends the number.
    await page.keyboard.press('v');
    await page.waitForTimeout(60);
  }
  return times;
}

export async function frames(bench) {
  const root = fileURLToPath(new URL('..', import.meta.url));
  const server = await preview({ root, logLevel: 'silent', preview: { port: 0 } });
  const browser = await chromium.launch(launchOptions);
  const measure = async (family, size, work) => {
    const page = await opened(browser, server.resolvedUrls.local[0], bench.instance(family, size));
    return work(page).finally(() => page.close());
  };
  const [summary, lines] = [[], []];
  try {
    const edits = [];
    for (const family of bench.families) edits.push(...(await measure(family, 200, editTimes)));
    const [usual, slow] = [0.5, 0.95].map((share) => percentile(edits, share));
    const measured = `${figure(usual)} ms; 95th percentile ${figure(slow)} ms`;
    summary.push([
      'edit to new picture, 200 points',
      'two frames at 60 Hz',
      measured,
      slow <= 2 * FRAME_MS,
    ]);
    for (const [size, budget] of BUDGETS) {
      const all = [];
      for (const family of bench.families) {
        const times = await measure(family, size, motion);
        lines.push([`${family} ${whole(size)}`, ...times.map(figure)]);
        all.push(...times);
      }
      const [work, worst] = [`shift, pan and playback, ${whole(size)} points`, Math.max(...all)];
      const target = `${budget} ms a frame at the 95th percentile`;
      summary.push([work, target, `${figure(worst)} ms at worst`, worst <= budget]);
    }
  } finally {
    await browser.close();
    await server.close();
  }
  return {
    summary,
    header: ['95th percentile, ms', 'dragging a shift', 'panning', 'playback'],
    lines,
  };
}
