import * as wasm from '../../wasm/hitseg.js';
import type { Reply, Request } from './protocol.ts';

type Job = (...inputs: unknown[]) => unknown;

const reply = (message: Reply, transfer: Transferable[] = []): void =>
  self.postMessage(message, { transfer });

self.onmessage = ({ data }: MessageEvent<Request>): void => {
  try {
    if ('module' in data) {
      wasm.initSync({ module: data.module });
      return;
    }
    const job = (wasm as unknown as Record<string, Job>)[data.job];
    const report = (progress: unknown): void => reply({ progress });
    const result = job(...data.inputs, ...(data.reports ? [report] : []));
    reply({ result }, result instanceof Uint8Array ? [result.buffer] : []);
  } catch (error) {
    const fatal = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
    reply({ failure: error instanceof Error ? error.message : String(error), fatal });
  }
};
