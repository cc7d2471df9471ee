import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bodiesOf, carrierOf, completed, withBodies } from '../../src/wasm/bodies.ts';

test('a module without some of its bodies is valid, and is completed to the same code', () => {
  const module = new Uint8Array(readFileSync('wasm/hitseg_workbook_bg.wasm'));
  const bodies = bodiesOf(module);
  const first = withBodies(
    module,
    bodies.map((body, at) => (at % 3 ? Uint8Array.of(0, 0, 11) : body)),
  );
  const later = carrierOf(bodies.map((body, at) => (at % 3 ? body : new Uint8Array())));
  expect(first.length).toBeLessThan(0.8 * module.length);
  expect(WebAssembly.validate(first)).toBe(true);
  expect(Buffer.from(completed(first, later)).equals(module)).toBe(true);
});
