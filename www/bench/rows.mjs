// The benchmark's rows. Each returns its lines of the summary, and a table of what lies behind them.

import assert from 'node:assert/strict';
import { edits } from './edits.mjs';
import { frames } from './frames.mjs';
import {
  coveringModel,
  EXACT_MODES,
  PDLP_MODES,
  solveWithHighs,
  withWholeVariables,
} from './highs.mjs';
import { alternate, figure, geometricMean, MEGABYTE, timed, times, whole } from './measure.mjs';
import { memory, native, proofs } from './proofs.mjs';
import { weights } from './worst-weights.mjs';

const GAP = 1e-3;
/** A mode that takes this many times as long as the fastest is stopped, and not run again. */
const HOPELESS = 1.5;

/** Our whole call: objects in, result out. */
function ours({ hitseg, clock }, instance, options) {
  return () => timed(() => hitseg.solve(instance, { seed: 1, ...options }), clock).ms;
}

/** Tries each mode once, and keeps those that could be the fastest. */
function contenders(model, modes, clock) {
  let fastest = Infinity;
  const trials = Object.entries(modes).map(([name, options]) => {
    const time_limit = Math.min(120, 1 + (HOPELESS * fastest) / 1000);
    const trial = solveWithHighs(model, { ...options, time_limit }, clock);
    if (trial.finished) fastest = Math.min(fastest, trial.ms);
    return { ...trial, name, run: () => solveWithHighs(model, options, clock).ms };
  });
  const kept = trials.filter(({ finished, ms }) => finished && ms <= 20 + HOPELESS * fastest);
  assert.ok(kept.length > 0, `HiGHS finished in none of ${Object.keys(modes).join(', ')}`);
  return kept;
}

/** Our median time, and that of HiGHS's fastest mode in each group. The first group is exact. */
function race(bench, family, size, gap, groups, rounds) {
  const instance = bench.instance(family, size);
  const model = coveringModel(instance);
  const kept = groups.map((modes) => contenders(model, modes, bench.clock));

  const { lp } = bench.hitseg.solve(instance, { gap });
  const [optimum, noise] = [kept[0][0].value, 1e-7 * lp.value];
  assert.ok(lp.lower_bound <= optimum + noise && optimum <= lp.value + noise, 'the LPs disagree');
  assert.ok(lp.value <= lp.lower_bound * (1 + gap) + noise, 'the gap was not reached');

  const modes = kept.flat();
  const runs = [ours(bench, instance, { gap }), ...modes.map(({ run }) => run)];
  const [ms, ...medians] = alternate(runs, rounds);
  for (const [at, mode] of modes.entries()) mode.ms = medians[at];
  const theirs = kept.map((group) => group.reduce((a, b) => (b.ms < a.ms ? b : a)));
  const cells = theirs.flatMap((mode) => [
    `${figure(mode.ms)} (${mode.name})`,
    times(mode.ms / ms),
  ]);
  const line = [`${family} ${whole(size)}`, figure(ms), ...cells];
  return { line, ratios: theirs.map((mode) => mode.ms / ms) };
}

function exact(bench) {
  const [summary, lines] = [[], []];
  for (const size of bench.sizes([100, 400])) {
    const races = bench.families.map((family) => race(bench, family, size, 0, [EXACT_MODES], 31));
    const ratio = geometricMean(races.map(({ ratios }) => ratios[0]));
    const target = "3x as fast as HiGHS's fastest exact mode";
    summary.push([`${whole(size)} points, exact LP`, target, times(ratio), ratio >= 3]);
    lines.push(...races.map(({ line }) => line));
  }
  return { summary, header: ['exact LP', 'hitseg, ms', 'HiGHS, ms', 'ratio'], lines };
}

function grids(bench) {
  const races = bench
    .sizes([100, 400])
    .flatMap((size) => bench.grids.map((family) => race(bench, family, size, 0, [EXACT_MODES], 9)));
  const least = Math.min(...races.map(({ ratios }) => ratios[0]));
  const summary = [
    [
      'grids, exact LP',
      "never slower than HiGHS's fastest exact mode",
      `${times(least)} at the least`,
      least >= 1,
    ],
  ];
  const lines = races.map(({ line }) => line);
  return { summary, header: ['exact LP', 'hitseg, ms', 'HiGHS, ms', 'ratio'], lines };
}

function large(bench) {
  const [summary, lines] = [[], []];
  for (const size of bench.sizes([2000, 10_000])) {
    const races = bench.families.map((family) =>
      race(bench, family, size, GAP, [EXACT_MODES, PDLP_MODES], size > 2000 ? 3 : 7),
    );
    const mean = (group) => geometricMean(races.map(({ ratios }) => ratios[group]));
    const least = Math.min(...races.flatMap(({ ratios }) => ratios));
    const work = `${whole(size)} points, proved 0.1%`;
    summary.push(
      [work, "10x as fast as HiGHS's fastest exact mode", times(mean(0)), mean(0) >= 10],
      [work, '3x as fast as its PDLP at 1e-3', times(mean(1)), mean(1) >= 3],
      [work, 'slower on no family', `${times(least)} at the least`, least >= 1],
    );
    lines.push(...races.map(({ line }) => line));
  }
  const header = ['proved 0.1%', 'hitseg, ms', 'HiGHS exact, ms', 'ratio', 'PDLP, ms', 'ratio'];
  return { summary, header, lines };
}

async function huge(bench) {
  const [ratios, sizes, lines] = [[], [], []];
  for (const family of bench.families) {
    const instances = [10_000, 100_000].map((size) => bench.instance(family, size));
    // Memory never shrinks, so a fresh module's final size is its peak.
    const fresh = await bench.freshModule();
    assert.ok(fresh.solve(instances[1], { seed: 1 }).guarantee.gap <= GAP);
    const megabytes = fresh.memory.buffer.byteLength / MEGABYTE;
    const runs = instances.map((instance) => ours(bench, instance));
    const [less, more] = alternate(runs, 5);
    ratios.push(more / less);
    sizes.push(megabytes);
    lines.push([family, figure(less), figure(more), times(more / less), whole(megabytes)]);
  }
  const [ratio, most] = [geometricMean(ratios), Math.max(...sizes)];
  const summary = [
    ['100,000 points', 'at most 15x the time of 10,000', times(ratio), ratio <= 15],
    ['100,000 points', 'under 256 MB of wasm memory', `${whole(most)} MB at most`, most < 256],
  ];
  return { summary, header: ['scaling', '10,000, ms', '100,000, ms', 'ratio', 'MB'], lines };
}

function derandomized(bench) {
  const [summary, lines] = [[], []];
  for (const size of bench.sizes([10_000])) {
    const ratios = bench.families.map((family) => {
      const instance = bench.instance(family, size);
      const runs = ['round', 'derandomized'].map((method) => ours(bench, instance, { method }));
      const [plain, fixed] = alternate(runs, 7);
      lines.push([`${family} ${whole(size)}`, figure(plain), figure(fixed), times(fixed / plain)]);
      return fixed / plain;
    });
    const [work, ratio] = [`\`derandomized\`, ${whole(size)} points`, geometricMean(ratios)];
    summary.push([work, 'at most 2x the time of `round`', times(ratio), ratio <= 2]);
  }
  return { summary, header: ['methods', '`round`, ms', '`derandomized`, ms', 'ratio'], lines };
}

function best(bench) {
  const [summary, lines] = [[], []];
  const shown = (cost, ms, isProved) =>
    `${cost < Infinity ? whole(cost) : 'none'}${isProved ? ', proved' : ''} in ${figure(ms / 1000)} s`;
  for (const size of bench.sizes([2000, 10_000])) {
    for (const seconds of bench.seconds) {
      const wins = bench.families.filter((family) => {
        const instance = bench.instance(family, size);
        const model = withWholeVariables(coveringModel(instance));
        const options = { method: 'best', seed: 1, timeLimit: seconds };
        const { ms, result } = timed(() => bench.hitseg.solve(instance, options), bench.clock);
        const peer = solveWithHighs(model, { time_limit: seconds, mip_rel_gap: 0 }, bench.clock);
        const theirs = peer.value > 0 ? Math.round(peer.value) : Infinity;
        const name = `${family} ${whole(size)}, ${seconds} s`;
        const bound = whole(result.lp.lower_bound);
        lines.push([
          name,
          shown(result.cost, ms, result.optimal),
          shown(theirs, peer.ms, peer.finished),
          bound,
        ]);
        return result.cost <= theirs;
      });
      summary.push([
        `\`best\`, ${whole(size)} points, ${seconds} s`,
        "a cost no higher than HiGHS's integer solver reaches",
        `on ${wins.length} of ${bench.families.length} families`,
        wins.length === bench.families.length,
      ]);
    }
  }
  return { summary, header: ['`best`', 'hitseg, cost', 'HiGHS, cost', 'LP bound'], lines };
}

export const ROWS = {
  native,
  proofs,
  memory,
  exact,
  grids,
  large,
  huge,
  derandomized,
  best,
  edits,
  weights,
  frames,
};
