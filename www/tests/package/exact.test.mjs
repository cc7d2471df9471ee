// `exact` and `best` against HiGHS, on instances too large for brute force.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import loadHighs from 'highs';
import { generate, initSync, solve } from '../../../dist/pkg/hitseg.js';
import { GRIDS, gridInstance, seededRandom } from '../../bench/grids.mjs';

initSync({ module: readFileSync(new URL('../../../dist/pkg/hitseg_bg.wasm', import.meta.url)) });
const highs = await loadHighs();
const ROUNDS = Number(process.env.HITSEG_EXACT_ROUNDS ?? 360);

const WEIGHTS = [
  (weight) => weight,
  () => 1,
  (weight, random) => (random() < 0.1 ? 0 : weight),
  (_, random) => 1 + random(),
  (_, random) => 100 + Math.floor(3 * random()) / 10,
  (weight, random) => weight * 10 ** Math.floor(7 * random() - 3),
];

function instanceOf(seed) {
  const random = seededRandom(seed);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const points = pick([30, 45, 60]);
  const [directions, union] = [pick([2, 3, 4, 8]), pick([1, 1, 2, 3])];
  const instance =
    random() < 0.3
      ? gridInstance(pick(Object.values(GRIDS).filter(({ run }) => run < 5)), points, seed)
      : generate({ name: 'random', points, seed, directions, union });
  const weigh = WEIGHTS[seed % WEIGHTS.length];
  for (const point of instance.points) point.weight = weigh(point.weight ?? 1, random);
  return instance;
}

/** The points of each lone segment and each group, by the definition. */
function objectsOf({ points, segments }) {
  const objects = new Map();
  for (const [number, { from, to, group }] of segments.entries()) {
    const held = objects.get(group ?? number) ?? new Set();
    for (const [point, { x, y }] of points.entries()) {
      const [a, b, c, d] = [from[0] - x, from[1] - y, to[0] - x, to[1] - y];
      if (a * d === b * c && a * c + b * d <= 0) held.add(point);
    }
    objects.set(group ?? number, held);
  }
  return [...objects.values()].map((held) => [...held]);
}

function optimumByHighs({ points }, objects) {
  const text = `Minimize\n${points.map(({ weight }, at) => `${weight} x${at}`).join(' +\n')}
Subject To\n${objects.map((held) => `${held.map((at) => `x${at}`).join(' + ')} >= 1`).join('\n')}
Binary\n${points.map((_, at) => `x${at}`).join('\n')}\nEnd`;
  const { Status, Columns } = highs.solve(text, { mip_rel_gap: 0, mip_abs_gap: 0 });
  assert.equal(Status, 'Optimal');
  return points.reduce(
    (sum, { weight }, at) => sum + weight * Math.round(Columns[`x${at}`].Primal),
    0,
  );
}

test('exact and best prove the optimum that HiGHS finds', () => {
  let withGap = 0;
  for (let seed = 1; seed <= ROUNDS; seed++) {
    const instance = instanceOf(seed);
    const objects = objectsOf(instance);
    const optimum = optimumByHighs(instance, objects);
    for (const method of ['exact', 'best']) {
      const { cost, optimal, selected, lp } = solve(instance, { method, seed });
      assert.ok(objects.every((held) => held.some((point) => selected.includes(point))));
      assert.ok(
        optimal && Math.abs(cost - optimum) <= 1e-9 * optimum,
        `${method}, seed ${seed}: ${cost} is not ${optimum}`,
      );
      if (method === 'exact' && lp.value < 0.999 * cost) withGap++;
    }
  }
  assert.ok(withGap > ROUNDS / 3, `only ${withGap} had a gap`);
});
