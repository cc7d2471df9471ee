// `cargo xtask bench`: the shipped package beside HiGHS, as Markdown. See docs/performance.md.

import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { GRIDS, gridInstance } from './grids.mjs';
import { markdownTable, processorClock, wallClock } from './measure.mjs';
import { ROWS } from './rows.mjs';

const FAMILIES = ['streets', 'windows', 'long', 'lines'];
const ALL = [...FAMILIES, ...Object.keys(GRIDS)];
const PACKAGE = new URL('../../dist/pkg/', import.meta.url);
const USAGE = `Usage: cargo xtask bench [ROW...] [OPTION...]

  ROW              ${Object.keys(ROWS).join(', ')}; all unless given
  --families A,B   of ${ALL.join(', ')}
  --points N,N     in place of each row's own sizes; huge, memory and the page's rows keep theirs
  --seconds S,S    the time limits for best: 1,10 unless given
  --seed N         chooses the instances: 1 unless given
  --python PATH    for native: one with highspy and ortools; python3 unless given
  --against DIR    for edits: the whole path of another build's dist/site, to take turns with
  --cpu            measure processor time, for a busy machine`;

function refuse(cause) {
  console.error(`${cause}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const text = (fallback) => ({ type: 'string', default: fallback });
  const options = {
    families: text(ALL.join()),
    points: { type: 'string' },
    seconds: text('1,10'),
    seed: text('1'),
    python: text('python3'),
    against: { type: 'string' },
    cpu: { type: 'boolean' },
  };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse(error.message);
  }
}

function among(known, names) {
  const unknown = names.find((name) => !known.includes(name));
  return unknown === undefined ? names : refuse(`"${unknown}" is not one of ${known.join(', ')}`);
}

function numbers(list) {
  return list
    .split(',')
    .map((text) => (text > 0 ? Number(text) : refuse(`"${text}" is not above 0`)));
}

let copies = 0;
/** The package with a memory of its own. */
async function freshModule() {
  const glue = await import(new URL(`hitseg.js?${copies++}`, PACKAGE));
  const { memory } = glue.initSync({ module: readFileSync(new URL('hitseg_bg.wasm', PACKAGE)) });
  return { ...glue, memory };
}

const { values, positionals } = readArguments();
const rows = among(Object.keys(ROWS), positionals.length > 0 ? positionals : Object.keys(ROWS));
const hitseg = await freshModule();
const families = among(ALL, values.families.split(','));
const [seed] = numbers(values.seed);
const bench = {
  hitseg,
  freshModule,
  clock: values.cpu ? processorClock : wallClock,
  python: values.python,
  against: values.against,
  families: families.filter((name) => !(name in GRIDS)),
  grids: families.filter((name) => name in GRIDS),
  seconds: numbers(values.seconds),
  sizes: (usual) => (values.points ? numbers(values.points) : usual),
  instance: (name, points) =>
    name in GRIDS
      ? gridInstance(GRIDS[name], points, seed)
      : hitseg.generate({ name, points, seed }),
};

const results = [];
for (const row of rows) {
  const { summary, header, lines } = await ROWS[row](bench);
  console.log(`${markdownTable(header, lines)}\n`);
  results.push(...summary.map((cells) => cells.with(-1, cells.at(-1) ? 'yes' : 'no')));
}
console.log(markdownTable(['work', 'target', 'measured', 'met'], results));
const manifest = new URL('../node_modules/highs/package.json', import.meta.url);
const peer = `highs ${JSON.parse(readFileSync(manifest)).version}`;
console.log(`\n${cpus()[0].model}, ${cpus().length} cores; Node ${process.version}; ${peer}.`);
