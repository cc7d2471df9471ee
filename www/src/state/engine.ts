import init, { Explorer } from '../../wasm/hitseg.js';
import { compileWasm } from '../wasm/load.ts';
import { shareModule } from '../worker/lane.ts';

/** The open drawing and its run. It exists before anything is rendered. */
export let explorer: Explorer;

export async function startEngine(): Promise<void> {
  const module = await compileWasm();
  shareModule(module);
  await init({ module_or_path: module });
  explorer = new Explorer();
}
