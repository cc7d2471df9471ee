// The page's rows: dist/site in headless Chromium, driven by pointer and keys.

import { figure, percentile, whole } from './measure.mjs';
import { opened, withSites } from './site.mjs';

/** For the opened drawing to be saved. */
const SETTLING_MS = 3000;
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
    setTransform.apply(this, inputs);
  };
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
  await page.getByLabel('Position').fill('1');
  await page.getByLabel('Speed').selectOption('4');
  await page.getByLabel('Position').fill('0');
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

export function frames(bench) {
  return withSites(undefined, async (browser, [url]) => {
    const [summary, lines] = [[], []];
    for (const [size, budget] of BUDGETS) {
      const all = [];
      for (const family of bench.families) {
        const page = await opened(browser, url, bench.instance(family, size), instrument);
        await page.waitForTimeout(SETTLING_MS);
        const times = await motion(page);
        await page.close();
        lines.push([`${family} ${whole(size)}`, ...times.map(figure)]);
        all.push(...times);
      }
      const [work, worst] = [`shift, pan and playback, ${whole(size)} points`, Math.max(...all)];
      const target = `${budget} ms a frame at the 95th percentile`;
      summary.push([work, target, `${figure(worst)} ms at worst`, worst <= budget]);
    }
    const header = ['95th percentile, ms', 'dragging a shift', 'panning', 'playback'];
    return { summary, header, lines };
  });
}
