// The site's module comes without the code that only some jobs need; see plugins/split-wasm.ts.
import { completed } from './bodies.ts';
import * as first from './load.ts';
import { download } from './network.ts';

/** The build fills it in; the dev server and the single file have the whole module at once. */
declare const HITSEG_LATER_JOBS: string[] | undefined;
const jobs = (typeof HITSEG_LATER_JOBS === 'undefined' ? undefined : HITSEG_LATER_JOBS) ?? [];

/** Of the missing code, if there is any. */
export const laterAddresses = jobs.length > 0 ? [first.url.replace(/\.wasm$/, '-later.wasm')] : [];

let arriving: Promise<ArrayBuffer[]> | undefined;
let compiling: Promise<void> | undefined;
let whole: WebAssembly.Module | undefined;

export function downloadLater(): Promise<ArrayBuffer[]> {
  const read = (response: Response): Promise<ArrayBuffer> => response.arrayBuffer();
  arriving ??= Promise.all(laterAddresses.map((address: string) => download(address, read)));
  return arriving;
}

/** `undefined` until `compileWhole` has finished, for a job that needs that. */
export function moduleFor(job: string): WebAssembly.Module | undefined {
  return jobs.includes(job) ? whole : first.compiled;
}

export function isWhole(module: WebAssembly.Module | undefined): boolean {
  return module !== undefined && module === whole;
}

export function compileWhole(): Promise<void> {
  compiling ??= downloadLater().then(async ([later]: ArrayBuffer[]): Promise<void> => {
    whole = await WebAssembly.compile(completed(first.bytes, new Uint8Array(later)));
  });
  return compiling;
}
