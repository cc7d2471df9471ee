import type * as wasm from '../../wasm/hitseg.js';
import { compileWhole, isWhole, laterAddresses, moduleFor } from '../wasm/later.ts';
import { askFor } from '../wasm/parts.ts';
import type { Reply, Request } from './protocol.ts';
import SolverWorker from './worker.ts?worker&inline';

type Exports = typeof wasm;
type JobName = {
  [Name in keyof Exports]: Exports[Name] extends (...inputs: never[]) => unknown ? Name : never;
}[keyof Exports];

interface Call {
  request: Extract<Request, { job: string }>;
  resolve: (result: never) => void;
  reject: (error: Error) => void;
  onProgress?: (progress: never) => void;
}

/** How long an outdated job may keep its worker, in ms. A new worker costs about as much. */
const PATIENCE = 150;

/** The job was cancelled, or a newer one took its place. It is never shown as a problem. */
export class Cancelled extends Error {}

/** A worker that calls the wasm's free functions, one at a time. The newest call wins. */
export class Lane {
  #worker?: Worker;
  /** The one that the worker runs. */
  #module?: WebAssembly.Module;
  /** Whether the worker is at work, for `#wanted` or for a call that has been given up. */
  #busy = false;
  #wanted?: Call;
  #isWantedSent = false;
  #deadline?: number;

  /** With `onProgress`, the job gets a reporting function after its `inputs`. */
  call<Name extends JobName, Progress>(
    job: Name,
    inputs: Parameters<Exports[Name]>,
    onProgress?: (progress: Progress) => void,
  ): Promise<ReturnType<Exports[Name]>> {
    this.cancel();
    return new Promise((resolve: Call['resolve'], reject: Call['reject']): void => {
      const request = { job, inputs, reports: onProgress !== undefined };
      this.#wanted = { request, resolve, reject, onProgress };
      if (!this.#busy) this.#sendWanted();
    });
  }

  cancel(): void {
    this.#take()?.reject(new Cancelled());
    if (this.#busy) this.#deadline ??= window.setTimeout((): void => this.#replace(), PATIENCE);
  }

  /** Cancels, and ends the worker now: its memory never shrinks otherwise. */
  close(): void {
    this.cancel();
    this.#replace();
  }

  #take(): Call | undefined {
    const call = this.#wanted;
    this.#wanted = undefined;
    this.#isWantedSent = false;
    return call;
  }

  #sendWanted(): void {
    window.clearTimeout(this.#deadline);
    this.#deadline = undefined;
    const module = this.#wanted && moduleFor(this.#wanted.request.job);
    this.#busy = this.#isWantedSent = module !== undefined;
    if (!this.#wanted) return;
    if (!module) {
      this.#waitForCode(this.#wanted);
      return;
    }
    if (isWhole(module) && module !== this.#module) this.#endWorker();
    this.#worker ??= this.#spawn(module);
    this.#worker.postMessage(this.#wanted.request);
  }

  async #waitForCode(call: Call): Promise<void> {
    askFor(laterAddresses);
    try {
      await compileWhole();
      if (this.#wanted === call && !this.#busy) this.#sendWanted();
    } catch (error) {
      if (this.#wanted === call) this.#take()?.reject(error as Error);
    }
  }

  #spawn(module: WebAssembly.Module): Worker {
    this.#module = module;
    const worker = new SolverWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => this.#receive(data);
    worker.onerror = (event: ErrorEvent): void => {
      event.preventDefault();
      this.#receive({ failure: event.message || 'its worker stopped', fatal: true });
    };
    worker.postMessage({ module } satisfies Request);
    return worker;
  }

  #endWorker(): void {
    if (this.#worker) this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  #replace(): void {
    this.#endWorker();
    this.#sendWanted();
  }

  #receive(reply: Reply): void {
    if ('progress' in reply) {
      if (this.#isWantedSent) this.#wanted?.onProgress?.(reply.progress as never);
      return;
    }
    const call = this.#isWantedSent ? this.#take() : undefined;
    if ('result' in reply) {
      call?.resolve(reply.result as never);
    } else if (reply.fatal) {
      call?.reject(new Error(`The solver failed (${reply.failure}). The drawing is unchanged.`));
      this.#replace();
      return;
    } else {
      call?.reject(new Error(reply.failure));
    }
    this.#sendWanted();
  }
}
