// The files that make one drawing, and their way to the reader.
import {
  checkFileSize,
  type GivenFile,
  isWorkbook,
  type ReadOptions,
} from '../../../wasm/hitseg.js';
import { causeOf } from '../../state/messages.ts';

export interface Arrival {
  contents: Blob;
  /** None for pasted text. */
  name?: string;
}

export interface Source {
  files: Arrival[];
  /** A code page that the user chose. */
  encoding?: string;
  /** What else the user said of them. */
  options?: ReadOptions;
}

/** A zip archive's first bytes, read as one number. */
const ZIP = 0x504b0304;

export function nameOf({ files }: Source): string {
  const names = files.map(({ name }: Arrival): string => name ?? 'the pasted text');
  return names.length > 3 ? `${names.length} files` : new Intl.ListFormat('en-GB').format(names);
}

/** A file's name keeps its case. */
export function sentence(text: string, { files }: Source): string {
  const isNamed = files.some(({ name }: Arrival): boolean => !!name && text.startsWith(name));
  return isNamed ? `${text}.` : causeOf(text);
}

export function withOptions(source: Source, changes: ReadOptions): Source {
  return { ...source, options: { ...source.options, ...changes } };
}

/** `stop` ends the unpacking of a workbook. */
export function load({ files, encoding }: Source, stop: AbortSignal): Promise<GivenFile[]> {
  const loadOne = async ({ contents, name = '' }: Arrival): Promise<GivenFile> => {
    checkFileSize(contents.size);
    const buffer = await contents.arrayBuffer().catch((): never => {
      throw new Error('it is a folder, or it was moved or changed just now');
    });
    const bytes = new Uint8Array(buffer);
    const isZip = bytes.length > 4 && new DataView(buffer).getUint32(0) === ZIP;
    if (isZip && isWorkbook(bytes)) {
      const { sheetsOf } = await import('./workbook.ts');
      return { name, bytes: new Uint8Array(), sheets: await sheetsOf(bytes, stop) };
    }
    if (!encoding || isUnicode(bytes)) return { name, bytes };
    return { name, bytes: new TextEncoder().encode(new TextDecoder(encoding).decode(bytes)) };
  };
  return Promise.all(files.map(loadOne));
}

/** Of several files, only some may need the code page. */
function isUnicode(bytes: Uint8Array): boolean {
  if (bytes[0] >= 0xfe && bytes[1] >= 0xfe) return true;
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
