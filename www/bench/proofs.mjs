// The rows on `exact`: the time to a proof beside general solvers, and the memory of a long search.

import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { coveringModel, solveWithHighs, withWholeVariables } from './highs.mjs';
import { figure, geometricMean, MEGABYTE, timed, times, whole } from './measure.mjs';

const SECONDS = 15;
/** A solve that is quicker than this many ms is run three times, and the median counts. */
const QUICK = 200;
/** Instances that are not proved in the seconds that they are given. */
const LONG_SEARCHES = [
  ['triples', 400, 60],
  ['windows', 10_000, 20],
];

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

function repeated(solve) {
  const first = solve();
  return first.ms > QUICK ? first : [first, solve(), solve()].sort((a, b) => a.ms - b.ms)[1];
}

const shown = ({ ms, finished, value }) =>
  finished ? figure(ms) : `${whole(value)}, unproved in ${figure(ms / 1000)} s`;

/**
 * `solvers` are by name, ours first. A family ends at the first size that none of them proves. The
 * mean is over the instances that we and a peer both prove.
 */
function race(bench, solvers, work, target) {
  const [lines, ratios] = [[], []];
  let [onlyOurs, onlyTheirs] = [0, 0];
  for (const family of [...bench.grids, ...bench.families]) {
    const usual = bench.grids.includes(family) ? [100, 200, 400] : [400, 2000, 10_000];
    for (const size of bench.sizes(usual)) {
      const instance = bench.instance(family, size);
      const all = Object.values(solvers).map((solve) => repeated(() => solve(instance)));
      const least = Math.min(...all.map(({ value }) => Math.round(value) || Infinity));
      const proved = all.filter(({ finished }) => finished);
      assert.ok(
        proved.every(({ value }) => Math.round(value) === least),
        `${family} ${size}: the optima differ`,
      );

      const [ours, ...peers] = all;
      const theirs = Math.min(...peers.map(({ ms, finished }) => (finished ? ms : Infinity)));
      const isShared = ours.finished && theirs < Infinity;
      if (isShared) ratios.push(theirs / ours.ms);
      else if (ours.finished) onlyOurs++;
      else if (theirs < Infinity) onlyTheirs++;
      lines.push([
        `${family} ${whole(size)}`,
        ...all.map(shown),
        isShared ? times(ratios.at(-1)) : '',
      ]);
      if (proved.length === 0) break;
    }
  }
  const mean = geometricMean(ratios);
  const summary = [
    [
      work,
      `${target}x as fast as the fastest peer`,
      `${times(mean)} on ${ratios.length}`,
      mean >= target,
    ],
    [work, 'all that a peer proves', `${onlyTheirs} missed, ${onlyOurs} more`, onlyTheirs === 0],
  ];
  return { summary, header: [`${work}, ms`, ...Object.keys(solvers), 'ratio'], lines };
}

export function proofs(bench) {
  const hitseg = (instance) => {
    const solve = () => bench.hitseg.solve(instance, { method: 'exact', timeLimit: SECONDS });
    const { ms, result } = timed(solve, bench.clock);
    return { ms, finished: result.optimal, value: result.cost };
  };
  const HiGHS = (instance) => {
    const model = withWholeVariables(coveringModel(instance));
    return solveWithHighs(model, { time_limit: SECONDS, mip_rel_gap: 0 }, bench.clock);
  };
  // The engine optimises a function only once it has been hot for a while.
  for (const solve of [hitseg, HiGHS]) solve(bench.instance('triples', 80));
  return race(bench, { hitseg, HiGHS }, 'a proof in wasm', 5);
}

/** Needs Python with highspy and ortools, and is left out without them. */
export function native(bench) {
  const imports = (name) => spawnSync(bench.python, ['-c', `import ${name}`]).status === 0;
  if (!['highspy', 'ortools'].every(imports)) {
    const lines = [[`Left out: ${bench.python} lacks highspy or ortools.`]];
    return { summary: [], header: ['a native proof'], lines };
  }
  execFileSync('cargo', ['build', '--quiet', '--release'], { cwd: pathOf('../..') });
  const run = (name, given) => {
    const options = { input: JSON.stringify(given) };
    return JSON.parse(execFileSync(bench.python, [pathOf('peers.py'), name, SECONDS], options));
  };
  const peer = (name) => (instance) => {
    const { colCost, matrix } = coveringModel(instance);
    const rows = matrix.starts
      .slice(1)
      .map((end, row) => matrix.indices.slice(matrix.starts[row], end));
    return run(name, { weights: colCost, rows });
  };
  const hitseg = (instance) => run(pathOf('../../target/release/hitseg'), instance);
  return race(
    bench,
    { hitseg, HiGHS: peer('highs'), 'CP-SAT': peer('cp-sat') },
    'a native proof',
    3,
  );
}

export async function memory(bench) {
  const [lines, sizes] = [[], []];
  for (const [family, size, timeLimit] of LONG_SEARCHES) {
    // Memory never shrinks, so a fresh module's final size is its peak.
    const fresh = await bench.freshModule();
    fresh.solve(bench.instance(family, size), { method: 'exact', timeLimit });
    sizes.push(fresh.memory.buffer.byteLength / MEGABYTE);
    lines.push([`${family} ${whole(size)}`, timeLimit, whole(sizes.at(-1))]);
  }
  const most = Math.max(...sizes);
  const summary = [
    ['a long search', 'under 256 MB of wasm memory', `${whole(most)} MB at most`, most < 256],
  ];
  return { summary, header: ['`exact`', 'seconds', 'MB'], lines };
}
