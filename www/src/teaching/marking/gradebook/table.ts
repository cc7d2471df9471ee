// A delimited table that can be written back with some cells changed, and every other byte as it was.
import { csvCell } from '../../../../wasm/hitseg.js';

/** A number is given as its digits, with a decimal point. */
export interface CellChange {
  row: number;
  column: number;
  text: string;
  isNumber: boolean;
}

export interface Table {
  rows: string[][];
  /** How the name of its file ends. */
  ending: string;
  written: (changes: CellChange[]) => Uint8Array;
}

export interface Decoded {
  text: string;
  encode: (text: string) => Uint8Array;
}

interface Line {
  /** As they were written, with their quotes. */
  cells: string[];
  end: string;
}

const DELIMITERS = ['\t', ',', ';'];
/** A semicolon that HTML or Proofpoint has put into a link ends no cell. */
const WITHIN_LINK = String.raw`(?:(?<=&amp);|(?<=__);(?=[\w-]*!!))`;
const MOST_COLUMNS = 2_000;
/** Enough to tell the delimiter by. */
const SAMPLED_LINES = 50;

export function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** UTF-16 by its byte order mark, else UTF-8, else one byte for each character. The mark stays in the text. */
export function decode(bytes: Uint8Array): Decoded {
  const read = (encoding: string, from: Uint8Array = bytes): string =>
    new TextDecoder(encoding, { ignoreBOM: true, fatal: encoding === 'utf-8' }).decode(from);
  if (bytes[0] + bytes[1] === 0xff + 0xfe) {
    const isLittle = bytes[0] === 0xff;
    const encode = (text: string): Uint8Array => {
      const units = new DataView(new ArrayBuffer(2 * text.length));
      for (let at = 0; at < text.length; at++)
        units.setUint16(2 * at, text.charCodeAt(at), isLittle);
      return new Uint8Array(units.buffer);
    };
    return { text: read(isLittle ? 'utf-16le' : 'utf-16be'), encode };
  }
  try {
    return { text: read('utf-8'), encode: utf8 };
  } catch {
    // In another code page some names look wrong, but each byte is still written back.
    const signs = read(
      'windows-1252',
      Uint8Array.from({ length: 256 }, (_, byte) => byte),
    );
    const byteOf = (sign: string): number => signs.indexOf(signs.includes(sign) ? sign : '?');
    const text = Array.from(bytes, (byte: number): string => signs[byte]).join('');
    return { text, encode: (changed: string): Uint8Array => Uint8Array.from(changed, byteOf) };
  }
}

function linesOf(text: string, delimiter: string, most: number = Infinity): Line[] {
  const plain = `[^${delimiter}\r\n]*`;
  const content = `\ufeff?(?:"[^"]*(?:""[^"]*)*")?${plain}(?:${WITHIN_LINK}${plain})*`;
  const cell = new RegExp(`(${content})(${delimiter}|\r\n?|\n|$)`, 'y');
  const lines: Line[] = [];
  for (
    let cells: string[] = [];
    lines.length < most && (cell.lastIndex < text.length || cells[0] !== undefined);
  ) {
    const [, written, end] = cell.exec(text) as string[];
    if (cells.push(written) > MOST_COLUMNS) return [];
    if (end === delimiter) continue;
    lines.push({ cells, end });
    cells = [];
  }
  return lines;
}

function unquoted(cell: string): string {
  const bare = cell.replace(/^\ufeff/, '');
  return /^".*"$/s.test(bare) ? bare.slice(1, -1).replaceAll('""', '"') : bare;
}

/** How many columns nearly all lines have; 0 if they do not agree, as in prose. */
function widthOf(lines: Line[]): number {
  const filled = lines.filter(
    ({ cells }: Line): boolean => !/^(\ufeff?sep=|\s*$)/.test(cells.join('')),
  );
  const width = filled[0]?.cells.length ?? 0;
  const agreeing = filled.filter(({ cells }: Line): boolean => cells.length === width);
  return filled.length > 1 && agreeing.length >= 0.8 * filled.length ? width : 0;
}

function rowsOf(text: string, delimiter: string): string[][] {
  return linesOf(text, delimiter).map(({ cells }: Line): string[] => cells.map(unquoted));
}

/** `known` is its delimiter, if it is known to be a table. Nothing, if the text is none. */
export function tableOf({ text, encode }: Decoded, known?: string): Table | undefined {
  const widths = DELIMITERS.map((own: string): number =>
    widthOf(linesOf(text, own, SAMPLED_LINES)),
  );
  if (!known && Math.max(...widths) < 2) return undefined;
  const delimiter = known ?? DELIMITERS[widths.indexOf(Math.max(...widths))];
  const rows = rowsOf(text, delimiter);
  const has = (pattern: RegExp): boolean =>
    rows.some((row) => row.some((cell) => pattern.test(cell)));
  const usesComma = has(/^\d+,\d\d?$/) || (delimiter === ';' && !has(/^\d+\.\d\d?$/));
  const cellOf = ({ text: value, isNumber }: CellChange): string => {
    if (!isNumber) return value && csvCell(value);
    const digits = usesComma ? value.replace('.', ',') : value;
    return digits.includes(delimiter) ? `"${digits}"` : digits;
  };
  const written = (changes: CellChange[]): Uint8Array => {
    const lines = linesOf(text, delimiter);
    for (const change of changes) lines[change.row].cells[change.column] = cellOf(change);
    return encode(
      lines.map(({ cells, end }: Line): string => cells.join(delimiter) + end).join(''),
    );
  };
  return { rows, ending: delimiter === '\t' ? '.tsv' : '.csv', written };
}
