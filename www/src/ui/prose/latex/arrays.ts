// Rows and columns of mathematics. KaTeX forgives a row with more cells than there are columns.
import { type Column, type Content, inEm, type Node, Unsettable } from './tree.ts';

const MOST_ROWS = 60;
const MOST_COLUMNS = 40;
/** How far KaTeX stretches the rows of a small matrix and of \substack. */
const SMALL = 0.5;

function preamble({ cols = [], hskipBeforeAndAfter }: Node, width: number): string {
  const written = ({ type, align = 'c', separator }: Column): string => {
    if (type === 'align') return /^[lcr]$/.test(align) ? align : 'c';
    return separator === ':' ? '@{\\hitsegdashes}' : '|';
  };
  const given = cols.filter(({ type }: Column): boolean => type === 'align').length;
  if (cols.length > 2 * MOST_COLUMNS) throw new Unsettable('it has too many columns');
  const all = cols.map(written).join('') + 'c'.repeat(Math.max(0, width - given));
  return hskipBeforeAndAfter ? all : `@{}${all}@{}`;
}

export function array(node: Node, write: (cell: Content) => string): string {
  const rows = node.body as Node[][];
  const width = Math.max(1, ...rows.map((row: Node[]): number => row.length));
  if (rows.length > MOST_ROWS || width > MOST_COLUMNS) throw new Unsettable('it is too large');
  const { colSeparationType: kind, hLinesBeforeRow = [], rowGaps = [], tags = [] } = node;
  if (kind === 'CD') throw new Unsettable('slides have no commutative diagrams');

  const rules = (row: number): string =>
    (hLinesBeforeRow[row] ?? [])
      .map((isDashed: boolean): string => (isDashed ? `\\hitsegdashline{${width}}` : '\\hline '))
      .join('');
  const line = (cells: Node[], row: number): string => {
    const tag = Array.isArray(tags[row]) ? `\\qquad ${write(tags[row])}` : '';
    const gap = rowGaps[row] ? `[${inEm(rowGaps[row])}em]` : '';
    const end = row < rows.length - 1 || rules(row + 1) ? `\\\\${gap}` : '';
    // The braces keep a cell's [ or * from being read with the \\ before it.
    return `${rules(row)}${cells.map((cell: Node): string => `{${write(cell)}}`).join(' & ')}${tag}${end}`;
  };
  const body = rows.map(line).join('\n') + rules(rows.length);
  const within = (name: string, argument: string = ''): string =>
    `\\begin{${name}}${argument}\n${body}\\end{${name}}`;

  if (hLinesBeforeRow.flat().length === 0) {
    if (kind === 'align') return within('aligned', '[c]');
    if (kind === 'alignat') return within('alignedat', `[c]{${Math.ceil(width / 2)}}`);
    if (kind === 'gather' && width === 1) return within('gathered', '[c]');
    if (node.arraystretch === SMALL) return within('smallmatrix');
  }
  return within('array', `{${preamble(node, width)}}`);
}
