import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { lessons } from './plugins/lessons.ts';

const support = (name: string): string =>
  fileURLToPath(new URL(`tests/support/${name}`, import.meta.url));

// The page's own modules and the real wasm, in Node. Only the worker is stood in for.
export default defineConfig({
  plugins: [lessons()],
  resolve: { alias: { './worker.ts?worker&inline': support('worker.ts') } },
  test: {
    include: ['tests/unit/*.test.ts'],
    environment: 'happy-dom',
    setupFiles: [support('engine.ts')],
    // Generous, so that a busy machine fails no test.
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
});
