// How soon the page answers an edit: dist/site in headless Chromium, driven by keys.
// With --against, another build takes every second turn, on the same instances.

import { figure, percentile, times as ratio } from './measure.mjs';
import { opened, withSites } from './site.mjs';

const EDITS = 24;
/** Long enough for saving and the address to be done with. */
const REST_MS = 120;

/** Runs in the page: from the next key until the new run is painted, and OPT shown if that is awaited. */
function timeNextEdit(awaitsOptimum) {
  window.answered = new Promise((done, fail) => {
    setTimeout(() => fail(new Error('the edit brought no answer')), 10_000);
    const note = () => {
      const started = performance.now();
      const check = () => {
        if (awaitsOptimum && !document.querySelector('[data-testid=optimum]')) return;
        observer.disconnect();
        done(performance.now() - started);
      };
      const observer = new MutationObserver(check);
      window.onPaint = async () => {
        if (window.isSolving) return;
        window.onPaint = undefined;
        // The panel is brought up to date first, which takes the old OPT away.
        for (let turn = 0; turn < 3; turn++) await undefined;
        observer.observe(document.body, { subtree: true, childList: true });
        check();
      };
    };
    window.addEventListener('keydown', note, { capture: true, once: true });
  });
}

/** Runs in the page before it loads. */
function instrument() {
  const { setTransform } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.setTransform = function (...inputs) {
    window.onPaint?.();
    setTransform.apply(this, inputs);
  };
  window.Worker = class extends Worker {
    constructor(...inputs) {
      super(...inputs);
      this.addEventListener('message', ({ data }) => {
        if (data.result instanceof Uint8Array) window.isSolving = false;
      });
    }

    postMessage(request) {
      if (request.job === 'solveDrawing') window.isSolving = true;
      super.postMessage(request);
    }
  };
}

const MEASURES = [
  { work: 'edit to OPT', points: 60, of: 'grids', awaitsOptimum: true, key: 'Home', budget: 44 },
  {
    work: 'edit to picture',
    points: 200,
    of: 'families',
    awaitsOptimum: false,
    key: 'End',
    budget: 29,
  },
];

/** For each page, the times of its edits to one weight. */
async function editTimes(pages, { awaitsOptimum, key }) {
  for (const page of pages) {
    await page.keyboard.press(key);
    await page.getByRole('tab', { name: 'Table' }).click();
    await page.getByLabel('Select point 20', { exact: true }).check();
    await page.getByRole('tab', { name: 'Steps' }).click();
  }
  const times = pages.map(() => []);
  for (let edit = 0; edit < EDITS; edit++) {
    for (const [at, page] of pages.entries()) {
      await page.evaluate(timeNextEdit, awaitsOptimum);
      // Never the weight that the point has, so that each key changes the drawing.
      await page.keyboard.press(edit === 0 ? '0' : String(2 + (edit % 3)));
      times[at].push(await page.evaluate(() => window.answered));
      // Choosing a tool ends the number.
      await page.keyboard.press('v');
      await page.waitForTimeout(REST_MS);
    }
  }
  return times;
}

const spread = (times) => [0.5, 0.95].map((share) => percentile(times, share));

export function edits(bench) {
  return withSites(bench.against, async (browser, urls) => {
    const [summary, lines] = [[], []];
    for (const measure of MEASURES) {
      const { work, points, budget } = measure;
      const all = urls.map(() => []);
      for (const family of bench[measure.of]) {
        const instance = { ...bench.instance(family, points), title: family };
        const pages = [];
        for (const url of urls) pages.push(await opened(browser, url, instance, instrument));
        const times = await editTimes(pages, measure);
        for (const page of pages) await page.close();
        for (const [at, own] of times.entries()) all[at].push(...own);
        lines.push([`${work}, ${family} ${points}`, ...times.flatMap(spread).map(figure)]);
      }
      if (all[0].length === 0) continue;
      lines.push([`${work}, all`, ...all.flatMap(spread).map(figure)]);
      const [[usual, slow], other] = all.map(spread);
      const gain = other ? `, ${ratio(other[1] / slow)} as fast` : '';
      const measured = `${figure(usual)} ms; 95th percentile ${figure(slow)} ms${gain}`;
      const target = `${budget} ms at the 95th percentile`;
      summary.push([`${work}, ${points} points`, target, measured, slow <= budget]);
    }
    const others = bench.against ? ['other build, median', '95th percentile'] : [];
    return { summary, header: ['ms', 'median', '95th percentile', ...others], lines };
  });
}
