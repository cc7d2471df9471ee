import { basename } from 'node:path';
import type { Plugin, Rolldown, UserConfig } from 'vite';
import type { Part } from '../src/wasm/parts.ts';

/** Large, and of no use to a lecture's audience: these wait until they are used. */
const ON_DEMAND = /(?<!Help)sheet|workbook|xlsx|pdf|gif|^src\/teaching\/editor\/(?!AddButton)/i;

type Chunk = Rolldown.OutputChunk;

/** Sends every `import()` of the site through src/wasm/parts.ts, and tells that what there is. */
export function parts(): Plugin {
  return {
    name: 'parts',
    apply: 'build',
    // A preloaded script or a stylesheet that fails is not asked for again.
    config: (): UserConfig => ({ build: { modulePreload: false, cssCodeSplit: false } }),
    generateBundle: {
      order: 'post',
      handler(_options: unknown, bundle: Rolldown.OutputBundle): void {
        const chunks = Object.values(bundle).filter((file): file is Chunk => file.type === 'chunk');
        const named = (name: string): Chunk => bundle[name] as Chunk;
        const entries = chunks.filter((chunk: Chunk): boolean => chunk.isEntry);
        const atFirst = reached(entries, (chunk: Chunk): Chunk[] => chunk.imports.map(named));
        const isWanted = (chunk: Chunk): boolean =>
          !ON_DEMAND.test(chunk.facadeModuleId?.replace(/^.*\/www\//, '') ?? '');
        const ahead = reached(entries, (chunk: Chunk): Chunk[] => [
          ...chunk.imports.map(named),
          ...chunk.dynamicImports.map(named).filter(isWanted),
        ]);

        const list: Record<string, Part> = {};
        for (const chunk of chunks.filter((chunk: Chunk): boolean => !atFirst.has(chunk))) {
          const later = (from: Chunk): Chunk[] =>
            from.imports.map(named).filter((other: Chunk): boolean => !atFirst.has(other));
          if (reached(later(chunk), later).has(chunk))
            this.error(`${chunk.fileName} imports itself`);
          const imports = chunk.imports.map((name: string): string => basename(name));
          list[basename(chunk.fileName)] = { imports, ahead: ahead.has(chunk) };
        }
        for (const chunk of chunks) {
          chunk.code = chunk.code
            .replace(/\bimport\((["'`])\.\/([\w.-]+\.js)\1\)/g, 'importPart("$2")')
            .replace(/typeof HITSEG_PARTS/, '"object"')
            .replace(/\bHITSEG_PARTS\b/, (): string => `(${JSON.stringify(list)})`);
        }
        const preloads = [...atFirst]
          .filter((chunk: Chunk): boolean => !chunk.isEntry)
          .map((chunk: Chunk): string => `<link rel="modulepreload" href="./${chunk.fileName}">`);
        const page = bundle['index.html'] as Rolldown.OutputAsset;
        page.source = String(page.source).replace('</head>', `${preloads.join('')}</head>`);
      },
    },
  };
}

function reached(from: Chunk[], next: (chunk: Chunk) => Chunk[]): Set<Chunk> {
  const found = new Set(from);
  for (const chunk of found) for (const other of next(chunk)) found.add(other);
  return found;
}
