import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { test } from 'node:test';

const root = new URL('../../../', import.meta.url);
const architecture = readFileSync(new URL('docs/architecture.md', root), 'utf8');

/** The folders in the table under this heading, top to bottom. */
function layersUnder(heading) {
  const section = architecture.split('\n## ').find((text) => text.startsWith(heading));
  return [...section.matchAll(/^\| `([\w/]+)\/` \|/gm)].map(([, name]) => name);
}

/** `used` lists what a file imports, as paths from `folder`. */
function assertOneWay(folder, layers, used) {
  const rankOf = (path) => layers.findIndex((layer) => `${path}/`.startsWith(`${layer}/`));
  const files = readdirSync(new URL(folder, root), { recursive: true })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => name.includes('/') && /\.\w+$/.test(name));
  assert.deepEqual(
    new Set(files.map(rankOf)),
    new Set(layers.keys()),
    'the table lists every folder',
  );
  const upward = files
    .filter((name) => /\.(rs|tsx?)$/.test(name) && !/tests/.test(name))
    .flatMap((file) =>
      used(readFileSync(new URL(folder + file, root), 'utf8'), file)
        .filter((path) => rankOf(path) > rankOf(file))
        .map((path) => `${file} imports ${path}`),
    );
  assert.deepEqual(upward, []);
}

test("the crate's modules import only those above them in docs/architecture.md", () => {
  // A grouped import names several modules, each at the start of one of its parts.
  const used = (source) =>
    [...source.matchAll(/crate::(\w+|\{[^;]*\})/g)].flatMap(([, tree]) =>
      tree.replace(/(?<=::)\{[^{}]*\}/g, '').match(/(?<!::|\w)\w+/g),
    );
  assertOneWay('src/', layersUnder('The crate'), used);
});

test("the page's folders import only those above them in docs/architecture.md", () => {
  const used = (source, file) =>
    [...source.matchAll(/'(\.\.\/[^']+)'/g)].map(([, path]) => posix.join(file, '..', path));
  assertOneWay('www/src/', layersUnder('The page'), used);
});

test('only `go` changes what is open', () => {
  const writers = readdirSync(new URL('www/src/', root), { recursive: true }).filter(
    (name) =>
      /\.tsx?$/.test(name) &&
      /\bopen\.value = |(?<!function )\breplaceDrawing\(/.test(
        readFileSync(new URL(`www/src/${name}`, root), 'utf8'),
      ),
  );
  assert.deepEqual(
    writers.map((name) => name.replaceAll('\\', '/')),
    ['navigation/go.ts'],
  );
});
