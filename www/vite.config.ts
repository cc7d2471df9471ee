import { type ConfigEnv, defineConfig, type UserConfig } from 'vite';
import { lessons } from './plugins/lessons.ts';
import { parts } from './plugins/parts.ts';
import { preloadWasm } from './plugins/preload-wasm.ts';
import { singleFile } from './plugins/single-file.ts';
import { splitWasm } from './plugins/split-wasm.ts';
import { woff2Only } from './plugins/woff2-only.ts';

const port = Number(process.env.HITSEG_PORT) || undefined;

export default defineConfig(
  ({ mode }: ConfigEnv): UserConfig => ({
    base: './',
    // A missing file is a 404, as on a static host.
    appType: 'mpa',
    plugins: [
      lessons(),
      woff2Only(),
      mode === 'single-file' ? singleFile() : [preloadWasm(), splitWasm(), parts()],
    ],
    server: { host: '127.0.0.1', port },
    preview: { port },
    // Found late, behind a dynamic import, a dependency would make the dev server reload the page.
    optimizeDeps: {
      include: [
        'fflate',
        'idb',
        'katex',
        'lucide',
        'markdown-it',
        'preact/hooks',
        'valibot',
        'yaml',
      ],
    },
    build: { outDir: '../dist/site', emptyOutDir: true },
  }),
);
