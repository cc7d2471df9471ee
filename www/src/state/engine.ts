import init, { Explorer } from '../../wasm/hitseg.js';
import { loadModule } from '../wasm/load.ts';

/** The open drawing and its run. It exists before anything is rendered. */
export let explorer: Explorer;

export async function startEngine(): Promise<void> {
  await init({ module_or_path: await loadModule() });
  explorer = new Explorer();
}
