import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  // A missing file is a 404, as on a static host.
  appType: 'mpa',
  server: { host: '127.0.0.1' },
  // Found late, behind a dynamic import, a dependency would make the dev server reload the page.
  optimizeDeps: { include: ['idb', 'katex', 'preact/hooks'] },
  build: { outDir: '../dist/site', emptyOutDir: true },
});
