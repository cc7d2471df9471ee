import type { Plugin } from 'vite';

/** KaTeX lists each font in three formats. Every browser that can run the page reads WOFF2. */
export function woff2Only(): Plugin {
  return {
    name: 'woff2-only',
    enforce: 'pre',
    transform: {
      filter: { id: /katex.*\.css/ },
      handler: (css: string): string =>
        css.replace(/,\s*url\([^)]+\.(woff|ttf)\)\s*format\([^)]+\)/g, ''),
    },
  };
}
