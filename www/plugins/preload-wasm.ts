import type { HtmlTagDescriptor, IndexHtmlTransformContext, Plugin } from 'vite';

/** Starts the largest download with the HTML, rather than once the script has run. */
export function preloadWasm(): Plugin {
  return {
    name: 'preload-wasm',
    transformIndexHtml: (_: string, { bundle }: IndexHtmlTransformContext): HtmlTagDescriptor[] =>
      Object.keys(bundle ?? {})
        .filter((name) => name.endsWith('.wasm'))
        .map((name) => ({
          tag: 'link',
          attrs: { rel: 'preload', as: 'fetch', crossorigin: true, href: `./${name}` },
          injectTo: 'head',
        })),
  };
}
