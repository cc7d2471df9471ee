// Runs the crate's workbook reader, which is a module of its own (www/workbook).
import { initSync, sheets } from '../../../wasm/hitseg_workbook.js';

self.onmessage = ({
  data: { module, bytes },
}: MessageEvent<{ module: WebAssembly.Module; bytes: Uint8Array }>): void => {
  try {
    initSync({ module });
    self.postMessage(sheets(bytes));
  } catch (error) {
    const { message } = error as Error;
    const isCrash = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
    self.postMessage(isCrash ? `it may be too large for this browser (${message})` : message);
  }
};
