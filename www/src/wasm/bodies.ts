// The bodies of a wasm module's functions, to take some out at build time and put them back in the page.

const HEADER_BYTES = 8;
const CODE_SECTION = 10;

/** A LEB128 number, and where it ends. */
function numberAt(bytes: Uint8Array, start: number): [number, number] {
  let [value, at] = [0, start];
  do value += (bytes[at] & 0x7f) * 128 ** (at - start);
  while (bytes[at++] >= 0x80);
  return [value, at];
}

function encoded(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...encoded(value >>> 7)];
}

/** Where the code section starts, where its contents do, and where it ends. */
function codeSection(module: Uint8Array): [number, number, number] {
  for (let start = HEADER_BYTES; start < module.length; ) {
    const [size, contents] = numberAt(module, start + 1);
    if (module[start] === CODE_SECTION) return [start, contents, contents + size];
    start = contents + size;
  }
  throw new Error('the module has no code');
}

export function bodiesOf(module: Uint8Array): Uint8Array[] {
  let [count, at] = numberAt(module, codeSection(module)[1]);
  return Array.from({ length: count }, (): Uint8Array => {
    const [size, start] = numberAt(module, at);
    at = start + size;
    return module.subarray(start, at);
  });
}

export function withBodies(module: Uint8Array, bodies: Uint8Array[]): Uint8Array<ArrayBuffer> {
  type Piece = ArrayLike<number>;
  const sizeOf = (pieces: Piece[]): number => pieces.reduce((sum, { length }) => sum + length, 0);
  const [start, , end] = codeSection(module);
  const code = [encoded(bodies.length), ...bodies.flatMap((body) => [encoded(body.length), body])];
  const head = [module.subarray(0, start + 1), encoded(sizeOf(code))];
  const pieces = [...head, ...code, module.subarray(end)];
  const joined = new Uint8Array(sizeOf(pieces));
  let at = 0;
  for (const piece of pieces) {
    joined.set(piece, at);
    at += piece.length;
  }
  return joined;
}

/** Only a header and a code section, to carry bodies. */
export function carrierOf(bodies: Uint8Array[]): Uint8Array {
  return withBodies(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, CODE_SECTION, 0), bodies);
}

/** Each body that the carrier has takes the place of the module's own. */
export function completed(module: Uint8Array, carrier: Uint8Array): Uint8Array<ArrayBuffer> {
  const carried = bodiesOf(carrier);
  const bodies = bodiesOf(module).map((own, at) => (carried[at].length > 0 ? carried[at] : own));
  return withBodies(module, bodies);
}
