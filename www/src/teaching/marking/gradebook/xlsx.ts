// Changes cells in one sheet of an .xlsx file, and leaves the rest of the workbook as it is.
import { strFromU8, strToU8, type Unzipped, unzipSync, zipSync } from 'fflate';
import type { CellChange } from './table.ts';

function parsed(parts: Unzipped, path: string): Document {
  return new DOMParser().parseFromString(strFromU8(parts[path]), 'application/xml');
}

function elementsOf(document: Document, name: string): Element[] {
  return [...document.getElementsByTagNameNS('*', name)];
}

function pathOfSheet(parts: Unzipped, name: string): string {
  const sheets = elementsOf(parsed(parts, 'xl/workbook.xml'), 'sheet');
  const sheet = sheets.find((own: Element): boolean => own.getAttribute('name') === name);
  const id = [...(sheet?.attributes ?? [])].find(({ localName }) => localName === 'id')?.value;
  const links = elementsOf(parsed(parts, 'xl/_rels/workbook.xml.rels'), 'Relationship');
  const target = links.find((own) => own.getAttribute('Id') === id)?.getAttribute('Target') ?? '';
  return target.startsWith('/') ? target.slice(1) : `xl/${target}`;
}

/** "A" for 0, and "AA" for 26. */
function lettersOf(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : lettersOf(Math.floor(column / 26) - 1) + last;
}

/** Each one with its place from 0. One without the attribute `r` follows the one before it. */
function placed(elements: Element[], placeOf: (reference: string) => number): [number, Element][] {
  let place = -1;
  return elements.map((element: Element): [number, Element] => {
    const reference = element.getAttribute('r');
    place = reference ? placeOf(reference) : place + 1;
    return [place, element];
  });
}

function columnOf(reference: string): number {
  const letters = [...reference.replace(/\d/g, '')];
  return (
    letters.reduce((sum: number, letter: string) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1
  );
}

function put(line: Element, { row, column, text, isNumber }: CellChange): void {
  const make = (name: string, content: Node | string): Element => {
    const tag = line.prefix ? `${line.prefix}:${name}` : name;
    const element = line.ownerDocument.createElementNS(line.namespaceURI, tag);
    element.append(content);
    return element;
  };
  const cell = make('c', isNumber ? make('v', text) : make('is', make('t', text)));
  cell.setAttribute('r', lettersOf(column) + (row + 1));
  if (!isNumber) cell.setAttribute('t', 'inlineStr');
  const [place, next = null] =
    placed([...line.children], columnOf).find(([at]) => at >= column) ?? [];
  line.insertBefore(cell, next);
  line.removeAttribute('spans');
  if (place !== column || !next) return;
  if (next.hasAttribute('s')) cell.setAttribute('s', next.getAttribute('s') ?? '');
  next.remove();
}

export function isXlsx(bytes: Uint8Array): boolean {
  return (
    'xl/workbook.xml' in unzipSync(bytes, { filter: ({ name }) => name === 'xl/workbook.xml' })
  );
}

export function withCells(bytes: Uint8Array, sheetName: string, changes: CellChange[]): Uint8Array {
  const parts = unzipSync(bytes);
  const path = pathOfSheet(parts, sheetName);
  const sheet = parsed(parts, path);
  const lines = new Map(placed(elementsOf(sheet, 'row'), (reference) => Number(reference) - 1));
  for (const change of changes) {
    const line = lines.get(change.row);
    if (line && change.text) put(line, change);
  }
  // It is optional, and may now be too small.
  elementsOf(sheet, 'dimension')[0]?.remove();
  return zipSync({ ...parts, [path]: strToU8(new XMLSerializer().serializeToString(sheet)) });
}
