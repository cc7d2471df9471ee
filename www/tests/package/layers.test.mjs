import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';

const root = new URL('../../../', import.meta.url);
const architecture = readFileSync(new URL('docs/architecture.md', root), 'utf8');

/** The folders in the table under this heading, top to bottom. */
function layersUnder(heading) {
  const section = architecture.split('\n## ').find((text) => text.startsWith(heading));
  return [...section.matchAll(/^\| `(\w+)\/` \|/gm)].map(([, name]) => name);
}

function assertOneWay(folder, layers, importPattern) {
  const entries = readdirSync(new URL(folder, root), { withFileTypes: true });
  const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  assert.deepEqual(layers.toSorted(), folders.toSorted());
  for (const [rank, layer] of layers.entries()) {
    const files = readdirSync(new URL(folder + layer, root), { recursive: true });
    for (const file of files.filter((name) => /\.(rs|tsx?)$/.test(name) && !/tests/.test(name))) {
      const source = readFileSync(new URL(`${folder}${layer}/${file}`, root), 'utf8');
      for (const [, used] of source.matchAll(importPattern)) {
        assert.ok(layers.indexOf(used) <= rank, `${layer}/${file} imports ${used}`);
      }
    }
  }
}

test("the crate's modules import only those above them in docs/architecture.md", () => {
  assertOneWay('src/', layersUnder('The crate'), /crate::(\w+)/g);
});

test("the page's folders import only those above them in docs/architecture.md", () => {
  assertOneWay('www/src/', layersUnder('The page'), /'(?:\.\.\/)+(\w+)\//g);
});
