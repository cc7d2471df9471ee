import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

const dist = fileURLToPath(new URL('../../../dist', import.meta.url));
const read = (file) => readFileSync(join(dist, file), 'latin1');
const files = readdirSync(dist, { recursive: true }).filter((file) =>
  statSync(join(dist, file)).isFile(),
);
const site = files.filter((file) => file.startsWith('site') && !file.endsWith('hitseg.html'));
const WASM_IN_BASE64 = /AGFzbQEAAAA/g;

test('the package holds the files that its manifest exports, and the licences', () => {
  const manifest = JSON.parse(read('pkg/package.json'));
  const exported = Object.values(manifest.exports).flatMap((entry) =>
    typeof entry === 'string' ? [entry] : Object.values(entry),
  );
  for (const name of [...exported, 'README.md', 'LICENSE-MIT', 'LICENSE-APACHE']) {
    assert.ok(files.includes(join('pkg', name)), name);
  }
  assert.match(manifest.version, /^\d+\.\d+\.\d+/);
  assert.match(read('pkg/THIRD-PARTY.txt'), /microlp/);
});

test('the site holds the solver and the workbook reader once each, and so does the single file', () => {
  assert.equal(site.filter((file) => /hitseg_bg.*(?<!-later)\.wasm$/.test(file)).length, 1);
  assert.equal(site.filter((file) => /hitseg_workbook_bg.*\.wasm$/.test(file)).length, 1);
  assert.deepEqual(
    site.filter((file) => read(file).match(WASM_IN_BASE64)),
    [],
  );
  assert.equal(read('hitseg.html').match(WASM_IN_BASE64).length, 2);
});

test('the single file names no other', () => {
  assert.equal(read('hitseg.html').match(/(url\(|href=|src=)["']?\.\/[\w-]+\.\w+/)?.[0], undefined);
});

test('the site carries the single file', () => {
  assert.ok(read('site/hitseg.html') === read('hitseg.html'));
});

test('every import() of the site can be tried again', () => {
  const direct = /\bimport\(["'`]\./;
  assert.deepEqual(
    site.filter((file) => file.endsWith('.js') && direct.test(read(file))),
    [],
  );
});

test('fonts are shipped as WOFF2 alone', () => {
  assert.deepEqual(
    site.filter((file) => /\.(woff|ttf)$/.test(file)),
    [],
  );
  assert.ok(!/data:font\/(woff|ttf);/.test(read('hitseg.html')));
});

test('no product names a folder of the machine that built it', () => {
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), '.cargo');
  const folders = [cargoHome, join(dist, '..', 'www', 'src'), 'lib/rustlib', '/usr/src/'];
  for (const file of files) {
    const text = read(file);
    for (const folder of folders) assert.ok(!text.includes(folder), `${file} names ${folder}`);
  }
});
