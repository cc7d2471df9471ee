import * as wasm from '../../wasm/hitseg.js';

const jobs = { ...wasm };

/** Does a worker's jobs on this thread, a moment later. */
export default class {
  onmessage: ((event: { data: unknown }) => void) | null = null;

  postMessage(request) {
    if ('module' in request) return;
    const reply = (data) => this.onmessage?.({ data });
    queueMicrotask(() => {
      try {
        reply({ result: jobs[request.job](...request.inputs) });
      } catch (error) {
        reply({ failure: error.message, fatal: false });
      }
    });
  }

  terminate() {}
}
