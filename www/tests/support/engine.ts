// Runs before each file of unit tests, and starts the wasm as the page does.
import { readFileSync } from 'node:fs';
import { vi } from 'vitest';

vi.mock('../../src/wasm/load.ts', () => {
  const compiled = new WebAssembly.Module(readFileSync('wasm/hitseg_bg.wasm'));
  return { compiled, loadModule: async () => compiled };
});

vi.stubGlobal('fetch', (address) => Promise.reject(new Error(`a unit test asked for ${address}`)));

// KaTeX refuses a page in quirks mode, and happy-dom does not say which mode it is in.
Object.defineProperty(document, 'compatMode', { value: 'CSS1Compat', configurable: true });

await (await import('../../src/state/engine.ts')).startEngine();
