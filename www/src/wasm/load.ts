// In the single-file build this is a data: URL, which a page opened from disk may fetch.
import url from '../../wasm/hitseg_bg.wasm?url';
import { download } from './network.ts';

const SUITABLE_BROWSERS = 'Chrome 111, Firefox 121, Safari 16.4 or later';

/** The smallest module that needs SIMD: it only declares a function type that takes a v128. */
const SIMD_PROBE = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 0x60, 1, 0x7b, 0]);

/** The solver's module, which the page and every worker instantiate. */
export let compiled: WebAssembly.Module;
/** Kept, to be completed with the code that follows. */
export let bytes: Uint8Array;
export { url };

/** A failure is an Error whose message can be shown as it is. */
export async function loadModule(): Promise<WebAssembly.Module> {
  checkSupport();
  const read = async (response: Response): Promise<WebAssembly.Module> => {
    const [copy, module] = await Promise.all([response.clone().arrayBuffer(), compile(response)]);
    bytes = new Uint8Array(copy);
    return module;
  };
  compiled = await download(url, read).catch((cause: unknown): never => {
    throw new Error(`The solver could not be started (${cause}). Try reloading the page.`, {
      cause,
    });
  });
  return compiled;
}

async function compile(response: Response): Promise<WebAssembly.Module> {
  // Streaming insists on this exact type, which some hosts do not send.
  return response.headers.get('Content-Type') === 'application/wasm'
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

export function downloadModule(address: string): Promise<WebAssembly.Module> {
  return download(address, compile);
}

function checkSupport(): void {
  if (typeof WebAssembly !== 'object') {
    throw new Error(
      `hitseg needs WebAssembly, which this browser lacks or has turned off. Use ${SUITABLE_BROWSERS}.`,
    );
  }
  if (!CSS.supports('selector(:has(a))')) {
    throw new Error(`This browser is too old to lay out hitseg. Use ${SUITABLE_BROWSERS}.`);
  }
  if (!WebAssembly.validate(SIMD_PROBE)) {
    throw new Error(
      `hitseg needs WebAssembly SIMD, which this browser lacks. Use ${SUITABLE_BROWSERS}.`,
    );
  }
}
