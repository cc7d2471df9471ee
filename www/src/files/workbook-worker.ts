// Gives each sheet as the CSV that src/format/workbook.rs makes of it.
import { readOds } from 'hucre/ods';
import { type CellValue, readXlsx, type Sheet as Unpacked } from 'hucre/xlsx';
import type { Sheet, WorkbookKind } from '../../wasm/hitseg.js';

/** A formula that was saved without its value. */
const UNCOMPUTED = '=?';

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

self.onmessage = async ({
  data: { bytes, kind },
}: MessageEvent<{ bytes: Uint8Array; kind: WorkbookKind }>): Promise<void> => {
  try {
    const { sheets } = await (kind === 'xlsx' ? readXlsx(bytes) : readOds(bytes));
    self.postMessage(sheets.map(sheetOf));
  } catch (error) {
    self.postMessage(`it is damaged, cut off or too large (${(error as Error).message})`);
  }
};
