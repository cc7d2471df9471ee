import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../../../', import.meta.url));
const read = (file) => readFileSync(file, 'utf8');

function sources(folder, pattern) {
  const names = readdirSync(join(root, folder), { recursive: true });
  const wanted = names.filter((name) => pattern.test(name) && !name.includes('tests'));
  return wanted.map((name) => join(root, folder, name));
}

/** Each circle that a depth-first walk closes, as a line of file names. */
function circles(files, importsOf) {
  const [found, done] = [[], new Set()];
  const walk = (file, way) => {
    if (way.includes(file)) {
      found.push([...way.slice(way.indexOf(file)), file].map((f) => relative(root, f)).join(' → '));
    } else if (!done.has(file) && files.includes(file)) {
      for (const used of new Set(importsOf(file))) if (used !== file) walk(used, [...way, file]);
      done.add(file);
    }
  };
  for (const file of files) walk(file, []);
  return found;
}

/** `a::{b, c::{d, e}}` as lists of names. */
function paths(tree) {
  const inner = /([\w:]*)\{([^{}]*)\}/.exec(tree);
  if (!inner)
    return tree
      .split(',')
      .filter(Boolean)
      .map((path) => path.split('::'));
  const spread = inner[2]
    .split(',')
    .filter(Boolean)
    .map((name) => inner[1] + name);
  return paths(tree.replace(inner[0], spread.join(',')));
}

function uses(file, pattern) {
  const source = read(file).split('#[cfg(test)]\nmod tests {')[0];
  const trees = [...source.matchAll(pattern)].map(([, tree]) => tree.replace(/ as \w+|\s/g, ''));
  return trees.flatMap(paths);
}

const isParent = (file) => /(mod|lib)\.rs$/.test(file);
const parentOf = (file) => join(dirname(file), isParent(file) ? '..' : '', 'mod.rs');

/** The file that defines what a path names, past any re-export. */
function definition(file, [name, ...rest]) {
  if (!name || name === 'self' || !existsSync(file)) return file;
  if (name === 'crate') return definition(join(root, 'src/lib.rs'), rest);
  if (name === 'super') return definition(parentOf(file), rest);
  const children = [`${name}.rs`, `${name}/mod.rs`].map((child) => join(dirname(file), child));
  const child = isParent(file) && children.find(existsSync);
  if (child) return definition(child, rest);
  const passedOn = uses(file, /^(?:pub(?:\(\w+\))? )?use ([^;]+);/gm).find(
    (path) => path.at(-1) === name,
  );
  return passedOn && isParent(file) ? definition(file, passedOn) : file;
}

function rustImports(file) {
  const named = uses(file, /^use ((?:crate|super)[^;]+);/gm);
  // A parent uses a child that it calls, and not one that it only declares or passes on.
  const called = [
    ...read(file)
      .replace(/^pub.* use [^;]+;/gm, '')
      .matchAll(/(?<![:\w])([a-z_]+)::/g),
  ];
  const children = isParent(file)
    ? called.map(([, name]) => [name]).filter(([name]) => !['crate', 'super'].includes(name))
    : [];
  return [...named, ...children].map((path) => definition(file, path));
}

function pageImports(file) {
  return [...read(file).matchAll(/(?:from |import\()'(\.[^']+)'/g)].map(([, path]) =>
    join(dirname(file), path),
  );
}

test('no files of the crate import each other in a circle', () => {
  const files = sources('src', /\.rs$/);
  assert.ok(
    rustImports(join(root, 'src/scene/frame.rs')).includes(join(root, 'src/scene/figure.rs')),
  );
  assert.deepEqual(circles(files, rustImports), []);
});

test('no files of the page import each other in a circle', () => {
  assert.deepEqual(circles(sources('www/src', /\.tsx?$/), pageImports), []);
});
