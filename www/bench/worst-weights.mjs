// How long "Find the worst weights" takes: dist/site in headless Chromium, from click to answer.

import { percentile, whole } from './measure.mjs';
import { opened, withSites } from './site.mjs';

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

async function search(page) {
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
  const [times, lines] = [[], []];
  await withSites(undefined, async (browser, [url]) => {
    for (const family of [...bench.families, ...bench.grids]) {
      const instance = { ...bench.instance(family, POINTS), title: family };
      // The widest segments do not fit on a grid this small.
      if (instance.segments.length === 0) continue;
      const page = await opened(browser, url, instance);
      const { ms, ratio, isProved } = await search(page);
      await page.close();
      times.push(ms);
      lines.push([
        `${family} ${instance.points.length}`,
        whole(ms),
        ratio,
        isProved ? 'yes' : 'no',
      ]);
    }
  });
  const longest = Math.max(...times);
  const measured = `${whole(percentile(times, 0.5))} ms; at most ${whole(longest)} ms`;
  const summary = [
    [`worst weights, ${POINTS} points`, `${whole(BUDGET)} ms`, measured, longest <= BUDGET],
  ];
  return { summary, header: ['worst weights', 'ms', 'ratio', 'proved the largest'], lines };
}
