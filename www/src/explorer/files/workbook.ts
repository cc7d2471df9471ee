// Unpacks a workbook in a worker of its own. This file and its library load only when one comes.
import type { Sheet, WorkbookKind } from '../../../wasm/hitseg.js';
import { Cancelled } from '../../worker/lane.ts';
import WorkbookWorker from './workbook-worker.ts?worker&inline';

export async function sheetsOf(
  bytes: Uint8Array,
  kind: WorkbookKind,
  stop: AbortSignal,
): Promise<Sheet[]> {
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
        worker.postMessage({ bytes, kind }, [bytes.buffer]);
      },
    );
  } finally {
    worker.terminate();
  }
}
