// Bytes as text for an address: `v1.`, then base64url of a raw deflate stream with a checksum.
import { deflateSync, Inflate, strToU8 } from 'fflate';
import { DICTIONARY } from './dictionary.ts';
import { tooMany } from './limits.ts';
import { checkVersion } from './schema-parts.ts';

const VERSION = 1;
const CHECKSUM_BYTES = 4;
/** Deflate expands 1,032 times at most, so a bomb is caught within a megabyte of the limit. */
const STRIDE = 1024;
const DAMAGED = 'it is cut off or damaged; copy the whole of it, or ask for it again';

const dictionary = strToU8(DICTIONARY);

/** 32-bit FNV-1a. It tells of accidents, and is no signature. */
export function checksum(bytes: Uint8Array): number {
  let hash = 0x811c9dc5;
  for (const byte of bytes) hash = Math.imul(hash ^ byte, 0x01000193);
  return hash >>> 0;
}

export function joined(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(
    parts.reduce((sum: number, part: Uint8Array): number => sum + part.length, 0),
  );
  let end = 0;
  for (const part of parts) {
    whole.set(part, end);
    end += part.length;
  }
  return whole;
}

export function packText(bytes: Uint8Array): string {
  const sum = new Uint8Array(CHECKSUM_BYTES);
  new DataView(sum.buffer).setUint32(0, checksum(bytes));
  const deflated = deflateSync(joined([sum, bytes]), { level: 9, dictionary });
  const digits = btoa(
    Array.from(deflated, (byte: number): string => String.fromCharCode(byte)).join(''),
  );
  return `v${VERSION}.${digits.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export function unpackText(text: string, mostBytes: number): Uint8Array {
  const [, version, digits] = /^v(\d{1,6})\.([\w-]*)/.exec(text) ?? [];
  if (!version) throw new Error(DAMAGED);
  checkVersion(version, VERSION);
  const parts: Uint8Array[] = [];
  let length = 0;
  try {
    const binary = atob(digits.replaceAll('-', '+').replaceAll('_', '/'));
    const inflate = new Inflate({ dictionary }, (part: Uint8Array): void => {
      parts.push(part);
      length += part.length;
    });
    for (let at = 0; at < binary.length && length <= mostBytes + CHECKSUM_BYTES; at += STRIDE) {
      inflate.push(strToU8(binary.slice(at, at + STRIDE), true), at + STRIDE >= binary.length);
    }
  } catch {
    throw new Error(DAMAGED);
  }
  if (length > mostBytes + CHECKSUM_BYTES) throw new Error(tooMany(mostBytes, 'bytes, unpacked'));
  const whole = joined(parts);
  const bytes = whole.subarray(CHECKSUM_BYTES);
  if (length < CHECKSUM_BYTES || new DataView(whole.buffer).getUint32(0) !== checksum(bytes)) {
    throw new Error(DAMAGED);
  }
  return bytes;
}
