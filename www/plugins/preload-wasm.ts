import type { HtmlTagDescriptor, IndexHtmlTransformContext, Plugin, Rolldown } from 'vite';

const MODULE = 'wasm/hitseg_bg.wasm';

/** Starts the largest download with the HTML, rather than once the script has run. */
export function preloadWasm(): Plugin {
  const preload = (file: Rolldown.OutputAsset | Rolldown.OutputChunk): HtmlTagDescriptor[] => {
    if (file.type !== 'asset' || !file.originalFileNames.includes(MODULE)) return [];
    const attrs = { rel: 'preload', as: 'fetch', crossorigin: true, href: `./${file.fileName}` };
    return [{ tag: 'link', attrs, injectTo: 'head' }];
  };
  return {
    name: 'preload-wasm',
    transformIndexHtml: (_: string, { bundle }: IndexHtmlTransformContext): HtmlTagDescriptor[] =>
      Object.values(bundle ?? {}).flatMap(preload),
  };
}
