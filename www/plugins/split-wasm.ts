import type { Plugin, Rolldown, UserConfig } from 'vite';
import { bodiesOf, carrierOf, withBodies } from '../src/wasm/bodies.ts';

const MODULE = 'wasm/hitseg_bg.wasm';

/** Exports that only workers call, and that the first screen does without. */
const LATER_JOBS = [
  'averageSaving',
  'chancesAt',
  'chooseVariants',
  'dropRedundant',
  'dualPrices',
  'enterMethod',
  'exportFile',
  'generateDrawing',
  'makeFractional',
  'manyRoundings',
  'measureGap',
  'proofLedger',
  'ratioCertificate',
  'readFiles',
  'recipeThumbnail',
  'roundAtThreshold',
  'roundOtherDirection',
  'shareShift',
  'slideFrame',
  'tossCoins',
  'worstShifts',
  'worstWeights',
];

/** No locals, `unreachable`, `end`. */
const TRAP = Uint8Array.of(0, 0x00, 0x0b);

/** Moves the code that only those jobs reach into a second file, which follows once the page shows. */
export function splitWasm(): Plugin {
  return {
    name: 'split-wasm',
    apply: 'build',
    config: (): UserConfig => ({ define: { HITSEG_LATER_JOBS: JSON.stringify(LATER_JOBS) } }),
    transform: {
      order: 'pre',
      filter: { id: /\/src\/.*\.tsx?$/ },
      handler(code: string, id: string): void {
        const names = /import \{([^}]*)\} from '[./]*wasm\/hitseg\.js'/
          .exec(code)?.[1]
          .split(/\W+/);
        const job = LATER_JOBS.find((job: string): unknown => names?.includes(job));
        if (job) this.error(`${id} imports ${job}, which only a worker has. See LATER_JOBS`);
      },
    },
    async generateBundle(_options: unknown, bundle: Rolldown.OutputBundle): Promise<void> {
      for (const file of Object.values(bundle)) {
        if (file.type !== 'asset' || !file.originalFileNames.includes(MODULE)) continue;
        const module = new Uint8Array(file.source as Uint8Array);
        const [bodies, isLater] = [bodiesOf(module), await laterFunctions(module)];
        file.source = withBodies(
          module,
          bodies.map((body, at) => (isLater[at] ? TRAP : body)),
        );
        const source = carrierOf(bodies.map((body, at) => (isLater[at] ? body : new Uint8Array())));
        const fileName = file.fileName.replace(/\.wasm$/, '-later.wasm');
        this.emitFile({ type: 'asset', fileName, source });
      }
    },
  };
}

/** For each body, whether nothing reaches it once the later jobs are gone. */
async function laterFunctions(bytes: Uint8Array<ArrayBuffer>): Promise<boolean[]> {
  // Only a quick build has names. It is large, and not worth the seconds.
  if (WebAssembly.Module.customSections(new WebAssembly.Module(bytes), 'name').length > 0)
    return [];
  const { default: binaryen } = await import('binaryen');
  const module = binaryen.readBinary(bytes);
  module.setFeatures(binaryen.Features.All);
  const defined = (): string[] =>
    Array.from({ length: module.getNumFunctions() }, (_, at) => module.getFunctionByIndex(at))
      .map((reference) => binaryen.getFunctionInfo(reference))
      .filter(({ body }) => body !== 0)
      .map(({ name }) => name);
  const all = defined();
  for (const job of LATER_JOBS) module.removeExport(job);
  module.runPasses(['remove-unused-module-elements']);
  const kept = new Set(defined());
  module.dispose();
  return all.map((name: string): boolean => !kept.has(name));
}
