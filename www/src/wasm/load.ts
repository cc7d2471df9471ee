// In the single-file build both are one data: URL, which a page opened from disk may fetch.
import mainUrl from '../../wasm/hitseg_bg.wasm?url';
import workerUrl from '../../wasm/worker/hitseg_bg.wasm?url';

const SUITABLE_BROWSERS = 'Chrome 111, Firefox 115, Safari 16.4 or later';

/** The smallest module that needs SIMD: it only declares a function type that takes a v128. */
const SIMD_PROBE = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 0x60, 1, 0x7b, 0]);

const compiling = new Map<string, Promise<WebAssembly.Module>>();

/** A failure is an Error whose message can be shown as it is; the next call then tries again. */
export function moduleFor(thread: 'main' | 'worker'): Promise<WebAssembly.Module> {
  const url = thread === 'main' ? mainUrl : workerUrl;
  const module = compiling.get(url) ?? compile(url);
  compiling.set(url, module);
  module.catch((): boolean => compiling.delete(url));
  return module;
}

async function compile(url: string): Promise<WebAssembly.Module> {
  checkSupport();
  const response = await download(url);
  try {
    // Streaming insists on this exact type, which some hosts do not send.
    return response.headers.get('Content-Type') === 'application/wasm'
      ? await WebAssembly.compileStreaming(response)
      : await WebAssembly.compile(await response.arrayBuffer());
  } catch (cause) {
    throw new Error(`The solver could not be started (${cause}). Try reloading the page.`, {
      cause,
    });
  }
}

function checkSupport(): void {
  if (typeof WebAssembly !== 'object') {
    throw new Error(
      `hitseg needs WebAssembly, which this browser lacks or has turned off. Use ${SUITABLE_BROWSERS}.`,
    );
  }
  if (!WebAssembly.validate(SIMD_PROBE)) {
    throw new Error(
      `hitseg needs WebAssembly SIMD, which this browser lacks. Use ${SUITABLE_BROWSERS}.`,
    );
  }
}

async function download(url: string): Promise<Response> {
  const response = await fetch(url).catch((cause: unknown): never => {
    throw new Error('The solver could not be downloaded. Check the connection and reload.', {
      cause,
    });
  });
  if (!response.ok) {
    throw new Error(`The solver could not be downloaded: the server answered ${response.status}.`);
  }
  return response;
}
