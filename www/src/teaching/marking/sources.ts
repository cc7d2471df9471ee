// What the lecturer has pasted or opened: mails, a list of links, or a course system's table.
import type { Sheet } from '../../../wasm/hitseg.js';
import { load } from '../../explorer/files/source.ts';
import { type Gradebook, gradebookOf } from './gradebook/layout.ts';
import { type Decoded, decode, type Table, tableOf, utf8 } from './gradebook/table.ts';
import { isXlsx, withCells } from './gradebook/xlsx.ts';
import type { Source } from './hand-ins.ts';

/** In characters, or a file's bytes. */
export const LONGEST_SOURCE = 30_000_000;

function checkLength(length: number): void {
  if (length <= LONGEST_SOURCE) return;
  throw new Error(`mark at most ${LONGEST_SOURCE.toLocaleString('en')} characters at a time`);
}

function ofText(decoded: Decoded, name?: string): Source {
  const table = tableOf(decoded);
  return { name, text: decoded.text, gradebook: table && gradebookOf(table) };
}

export function pastedSource(text: string): Source {
  checkLength(text.length);
  return ofText({ text, encode: (changed: string): Uint8Array => utf8(`\ufeff${changed}`) });
}

/** The sheet with the links, or else the first with students. An .ods file comes back as CSV. */
function ofWorkbook(bytes: Uint8Array, sheets: Sheet[], name: string): Source {
  const shown = sheets.filter(({ isHidden }: Sheet): boolean => !isHidden);
  const gradebooks = shown.flatMap((sheet: Sheet): Gradebook[] => {
    const table = tableOf({ text: sheet.cells, encode: utf8 }, ',') as Table;
    const written: Table['written'] = (changes) => withCells(bytes, sheet.name, changes);
    const found = gradebookOf(isXlsx(bytes) ? { ...table, ending: '.xlsx', written } : table);
    return found ? [found] : [];
  });
  const gradebook = gradebooks.find(({ linkColumn }) => linkColumn !== undefined) ?? gradebooks[0];
  return { name, text: shown.map(({ cells }: Sheet): string => cells).join('\n'), gradebook };
}

export async function fileSource(contents: Blob, name: string): Promise<Source> {
  checkLength(contents.size);
  const [{ sheets }] = await load({ files: [{ contents, name }] }, new AbortController().signal);
  const bytes = new Uint8Array(await contents.arrayBuffer());
  if (sheets) return ofWorkbook(bytes, sheets, name);
  const decoded = decode(bytes);
  if (decoded.text.includes('\0')) throw new Error('it is neither text nor a workbook');
  return ofText(decoded, name);
}

/** The table that the marks go into. Beside a form's responses, that is the list of the class. */
export function sourceToFill(sources: Source[]): Source | undefined {
  const tables = sources.filter(({ gradebook }: Source): unknown => gradebook);
  return tables.findLast(({ gradebook }) => gradebook?.linkColumn === undefined) ?? tables.at(-1);
}
