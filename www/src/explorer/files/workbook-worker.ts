// Gives each sheet as the CSV that src/format/workbook.rs makes of it.
import { strFromU8, type UnzipFileInfo, unzipSync } from 'fflate';
import { readOds } from 'hucre/ods';
import { type CellValue, readXlsx, type Sheet as Unpacked } from 'hucre/xlsx';
import type { Sheet, WorkbookKind } from '../../../wasm/hitseg.js';

/** A formula that was saved without its value. */
const UNCOMPUTED = '=?';
const ODS_TAG = /<(style:style|style:table-properties|table:table)[\s>][^<]*/g;

function textOf(value: CellValue, isFormula: boolean): string {
  if (value === null) return isFormula ? UNCOMPUTED : '';
  if (value instanceof Date) return value.toISOString().slice(0, 10);
  return `"${String(value).replaceAll('"', '""')}"`;
}

function sheetOf({ name, rows, cells, hidden, veryHidden }: Unpacked): Sheet {
  const line = (values: CellValue[], row: number): string =>
    values
      .map((value: CellValue, column: number): string => {
        const cell = value === null ? cells?.get(`${row},${column}`) : undefined;
        return textOf(value, cell?.formula !== undefined);
      })
      .join(',')
      .replace(/,+$/, '');
  return { name, isHidden: !!(hidden || veryHidden), cells: rows.map(line).join('\n') };
}

/** hucre overlooks that an .ods file hides a sheet, which it does through the sheet's style. */
async function odsSheets(bytes: Uint8Array): Promise<Unpacked[]> {
  const { sheets } = await readOds(bytes);
  const filter = ({ name }: UnzipFileInfo): boolean => name === 'content.xml';
  const xml = strFromU8(unzipSync(bytes, { filter })['content.xml']);
  const hiding = new Set<string | undefined>();
  const isHidden: boolean[] = [];
  let style: string | undefined;
  for (const [tag, kind] of xml.matchAll(ODS_TAG)) {
    const value = (name: string): string | undefined =>
      new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`).exec(tag)?.[2];
    if (kind === 'style:style') style = value('style:name');
    else if (kind === 'table:table') isHidden.push(hiding.has(value('table:style-name') ?? ''));
    else if (value('table:display') === 'false') hiding.add(style);
  }
  return sheets.map(
    (sheet: Unpacked, at: number): Unpacked => ({ ...sheet, hidden: isHidden[at] }),
  );
}

self.onmessage = async ({
  data: { bytes, kind },
}: MessageEvent<{ bytes: Uint8Array; kind: WorkbookKind }>): Promise<void> => {
  try {
    const sheets = kind === 'xlsx' ? (await readXlsx(bytes)).sheets : await odsSheets(bytes);
    self.postMessage(sheets.map(sheetOf));
  } catch (error) {
    self.postMessage(`it is damaged, cut off or too large (${(error as Error).message})`);
  }
};
