import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { generate, initSync, solve } from '../../../dist/pkg/hitseg.js';

const root = new URL('../../../', import.meta.url);
initSync({ module: readFileSync(new URL('dist/pkg/hitseg_bg.wasm', root)) });
const readCase = (name) => JSON.parse(readFileSync(new URL(`tests/cases/${name}.json`, root)));
const assertClose = (actual, expected) =>
  assert.ok(Math.abs(actual - expected) < 1e-8, `${actual} is not ${expected}`);

for (const [name, answer] of Object.entries(readCase('answers'))) {
  test(`${name} gives its reference answers`, () => {
    const instance = readCase(name);
    assertClose(solve(instance).lp.lower_bound, answer.lp);
    if (answer.expected) assertClose(solve(instance).expected, answer.expected);
    const exact = solve(instance, { method: 'exact' });
    assertClose(exact.cost, answer.opt);
    assert.equal(exact.optimal, true);
    for (const { shifts, phase_one, cost } of answer.runs ?? []) {
      const result = solve(instance, { shifts });
      assert.deepEqual(result.phase_one, phase_one);
      assertClose(result.cost, cost);
    }
  });
}

test('a seed gives the same result natively and in wasm, on either solver', () => {
  const command = 'run --quiet --all-features -- solve - --json --seed 7 --method'.split(' ');
  const runs = [
    [readCase('streets'), 'round'],
    [readCase('directions-4'), 'derandomized'],
    [readCase('unweighted'), 'local-search'],
    [readCase('unions'), 'best'],
    [generate({ name: 'random', points: 120, directions: 4, unweighted: true }), 'exact'],
    [generate({ name: 'windows', points: 900, seed: 2 }), 'round'],
    [generate({ name: 'long', points: 2000, seed: 2 }), 'derandomized'],
  ];
  for (const [instance, method] of runs) {
    const options = { cwd: root, input: JSON.stringify(instance) };
    const native = JSON.parse(execFileSync('cargo', [...command, method], options));
    assert.deepEqual(solve(instance, { method, seed: 7 }), native);
  }
});

test('plain numbers read exactly as the same instance does with a label', () => {
  const points = [
    { x: 0.1 + 0.2, y: -0, weight: 1e-7 },
    { x: 1e9, y: 0.3 },
  ];
  const segments = [
    { from: [0.3, -1], to: [0.3, 1] },
    { from: [0, 0.3], to: [1, 0.3], line: true },
  ];
  const labelled = points.map((point) => ({ ...point, label: 'a' }));
  const result = solve({ points, segments }, { seed: 1 });
  assert.deepEqual(result.selected, [0, 1]);
  assert.deepEqual(solve({ points: labelled, segments }, { seed: 1 }), result);
});

test('bad input throws an Error with the cause, and the module goes on working', () => {
  const segments = [{ from: [0, 0], to: [1, 0] }];
  const withPoint = (changes) => ({ points: [{ x: 0, y: 0, ...changes }], segments });
  const cases = [
    [withPoint({ weight: -1 }), {}, /point 0.*negative/],
    [withPoint({ weight: Number.NaN }), {}, /point 0.*not a number/],
    [withPoint({ weight: null }), {}, /point 0.*weight/],
    [withPoint({ x: 2e9 }), {}, /point 0.*1e9/],
    [withPoint({ y: 5 }), {}, /segment 0.*no point/],
    [{ points: [null], segments }, {}, /point 0/],
    [{ ...withPoint({}), version: 2 }, {}, /version 2/],
    [undefined, {}, /instance/],
    [withPoint({}), { method: 'magic' }, /magic/],
    [withPoint({}), { seed: -1 }, /seed/],
  ];
  for (const [instance, options, message] of cases) {
    assert.throws(() => solve(instance, options), { name: 'Error', message });
  }
  assert.match(solve(withPoint({ colour: 'red' })).warnings[0], /colour/);
});
