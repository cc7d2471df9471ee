// Unpacks a workbook in a worker of its own. This file and its module load only when one comes.
import type { Sheet } from '../../../wasm/hitseg.js';
import url from '../../../wasm/hitseg_workbook_bg.wasm?url';
import { downloadModule } from '../../wasm/load.ts';
import { askFor } from '../../wasm/parts.ts';
import { Cancelled } from '../../worker/lane.ts';
import WorkbookWorker from './workbook-worker.ts?worker&inline';

let reader: Promise<WebAssembly.Module> | undefined;

export async function sheetsOf(bytes: Uint8Array, stop: AbortSignal): Promise<Sheet[]> {
  askFor([url]);
  reader ??= downloadModule(url);
  const module = await reader;
  if (stop.aborted) throw new Cancelled();
  const worker = new WorkbookWorker();
  try {
    return await new Promise(
      (resolve: (sheets: Sheet[]) => void, reject: (error: Error) => void): void => {
        const fail = (cause: string): void => reject(new Error(`the workbook: ${cause}`));
        stop.addEventListener('abort', (): void => reject(new Cancelled()));
        worker.onmessage = ({ data }: MessageEvent<Sheet[] | string>): void =>
          typeof data === 'string' ? fail(data) : resolve(data);
        worker.onerror = (event: ErrorEvent): void => {
          event.preventDefault();
          fail(`its reader stopped (${event.message})`);
        };
        worker.postMessage({ module, bytes }, [bytes.buffer]);
      },
    );
  } finally {
    worker.terminate();
  }
}
