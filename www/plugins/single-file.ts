import type { Plugin, Rolldown, UserConfig } from 'vite';

/** Builds dist/hitseg.html: the page with its scripts, styles, fonts and wasm inside it. */
export function singleFile(): Plugin {
  return {
    name: 'single-file',
    config: (): UserConfig => ({
      build: {
        outDir: '../dist',
        emptyOutDir: false,
        assetsInlineLimit: Number.POSITIVE_INFINITY,
        cssCodeSplit: false,
        modulePreload: false,
        chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
        rolldownOptions: { output: { codeSplitting: false } },
      },
    }),
    generateBundle: {
      // After Vite has written the HTML and filled in its own placeholders.
      order: 'post',
      handler(_options: unknown, bundle: Rolldown.OutputBundle): void {
        const files = new Map<string, string>();
        for (const [name, file] of Object.entries(bundle)) {
          files.set(name, file.type === 'chunk' ? file.code : Buffer.from(file.source).toString());
          delete bundle[name];
        }
        this.emitFile({ type: 'asset', fileName: 'hitseg.html', source: merge(files) });
      },
    },
  };
}

function merge(files: Map<string, string>): string {
  const unused = new Set(files.keys());
  const use = (name: string): string => {
    const text = files.get(name);
    if (text === undefined) throw new Error(`the page refers to ${name}, which was not built`);
    unused.delete(name);
    return text;
  };
  const image = (name: string): string => `data:image/svg+xml,${encodeURIComponent(use(name))}`;
  const styles = (name: string): string =>
    use(name).replace(
      /url\(\.\/([^)]+\.svg)\)/g,
      (_: string, file: string): string => `url("${image(`assets/${file}`)}")`,
    );
  // Scripts go in last, so that no pattern is matched against their text.
  const page = use('index.html')
    .replace(/<script id="rescue">.*?<\/script>/s, '')
    .replace(
      /href="\.\/([^"]+\.svg)"/g,
      (_: string, name: string): string => `href="${image(name)}"`,
    )
    .replace(
      /<link rel="stylesheet"[^>]* href="\.\/([^"]+)">/g,
      (_: string, name: string): string => `<style>${styles(name)}</style>`,
    )
    .replace(
      /<script type="module"[^>]* src="\.\/([^"]+)"><\/script>/g,
      (_: string, name: string): string =>
        `<script type="module">${escapeScript(use(name))}</script>`,
    );
  if (unused.size > 0) throw new Error(`the single file would lack ${[...unused].join(', ')}`);
  return page;
}

/** The HTML parser acts on these two sequences, and replaces a zero byte, even inside a script's strings. */
function escapeScript(code: string): string {
  return code.replace(/<(?=\/script|!--)/gi, '\\x3C').replaceAll('\0', '\\x00');
}
