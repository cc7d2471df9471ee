// Prose as LaTeX, for slides. src/write/slides.tex defines the commands that start with \hitseg.
import { texEscaped } from '../../../../wasm/hitseg.js';
import { withLiveNumbers } from '../live.ts';
import { type Part, type Piece, parseLine, parseProse, parseTitle } from '../parse.ts';
import { latexOfFormula } from './formula.ts';
import { Unsettable } from './tree.ts';

/** LaTeX stops at a deeper list, and Beamer sooner. */
const DEEPEST_LIST = 3;
/** Many more would be higher than TeX can measure, and are run together. */
const MOST_LINES = 200;
const MOST_COLUMNS = 20;
/** In characters. A table with longer rows wraps its cells. */
const NARROW_TABLE = 40;
/** In characters, for a formula in a warning. */
const QUOTED = 40;
const MOST_NAMED = 4;
const ALIGNMENTS: Record<string, [string, string]> = {
  '': ['l', '\\raggedright'],
  left: ['l', '\\raggedright'],
  center: ['c', '\\centering'],
  right: ['r', '\\raggedleft'],
};

/** Text with no spaces at which a line could break. */
function typewritten(text: string): string {
  return `\\texttt{${(text.match(/[\s\S]{1,4}/gu) ?? []).map(texEscaped).join('\\allowbreak{}')}}`;
}

function link(address: string, words: string): string {
  if (address.startsWith('#')) return words;
  return words === texEscaped(address)
    ? typewritten(address)
    : `${words} (${typewritten(address)})`;
}

function listing(code: string): string {
  const line = (text: string): string => {
    const spaced = text
      .replaceAll('\t', '    ')
      .replace(/^ +| (?= )/g, (spaces: string): string => '\u00a0'.repeat(spaces.length));
    return `\\mbox{}${texEscaped(spaced)}\\par\n`;
  };
  return `\\par{\\ttfamily ${code.split('\n').map(line).join('')}}\\smallskip\n`;
}

/** Roughly, in characters. */
function lengthOf(piece: Piece): number {
  if (typeof piece === 'string') return piece.length;
  const own = ['code', 'formula', 'display'].includes(piece.kind) ? piece.value : '';
  const add = (sum: number, child: Piece): number => sum + lengthOf(child);
  return piece.children.reduce(
    add,
    own.replace(/\\[a-zA-Z]+/g, 'x').replace(/[{}_^ ]/g, '').length,
  );
}

/** Writes the texts of one document, and notes the formulas that it could not set. */
export class LatexWriter {
  readonly #unset = new Map<string, string>();

  title(text: string): string {
    return this.#pieces(parseTitle(text), 0);
  }

  line(text: string): string {
    return this.#pieces(parseLine(text), 0);
  }

  prose(text: string): string {
    const lines = text.split('\n');
    return this.#pieces(parseProse(lines.length > MOST_LINES ? lines.join(' ') : text), 0);
  }

  /** A drawing's notes, in which every new line starts one. */
  notes(text: string): string {
    return this.prose(withLiveNumbers(text).replaceAll('\n', '  \n'));
  }

  get warnings(): string[] {
    const warning = ([tex, cause]: [string, string]): string => {
      const start = tex.trim().replace(/\s+/g, ' ');
      const quoted = start.length > QUOTED ? `${start.slice(0, QUOTED)}…` : start;
      return `The formula “${quoted}” is printed as its source, because ${cause}.`;
    };
    const all = [...this.#unset].map(warning);
    const others = all.length - MOST_NAMED;
    return others > 1 ? [...all.slice(0, MOST_NAMED), `So are ${others} more.`] : all;
  }

  #pieces(pieces: Piece[], depth: number): string {
    const written = (piece: Piece): string =>
      typeof piece === 'string' ? texEscaped(piece) : this.#part(piece, depth);
    return pieces.map(written).join('');
  }

  #formula(tex: string, display: boolean): string {
    try {
      return latexOfFormula(tex, display);
    } catch (error) {
      if (!(error instanceof Unsettable)) throw error;
      this.#unset.set(tex, error.message);
      return typewritten(tex);
    }
  }

  #list({ kind, value, children }: Part, depth: number): string {
    const item = (child: Piece, at: number): string => {
      const number = kind === 'numbered' ? `${Number(value || 1) + at}.` : '';
      const words = this.#pieces((child as Part).children, depth + 1);
      if (depth >= DEEPEST_LIST) return `\\par ${number || '--'} ${words}\n`;
      // Beamer's own counters go wrong in a list within one of the other kind.
      return `\\item${number && `[${number}]`}{} ${words}\n`;
    };
    const items = children.map(item).join('');
    const name = kind === 'bullets' ? 'itemize' : 'enumerate';
    return depth >= DEEPEST_LIST ? items : `\\begin{${name}}\n${items}\\end{${name}}\n`;
  }

  #table(table: Part, depth: number): string {
    const rows = (table.children as Part[]).map((row: Part): Part[] => row.children as Part[]);
    const words = (cell: Part): string => this.#part(cell, depth);
    if (rows[0].length > MOST_COLUMNS) {
      return rows.map((row: Part[]): string => `${row.map(words).join(', ')}\\par\n`).join('');
    }
    const lengths = rows[0].map((_: Part, at: number): number =>
      Math.max(...rows.map((row: Part[]): number => lengthOf(row[at]))),
    );
    const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);
    const hasLines = rows
      .flat()
      .some((cell: Part): boolean => /\\(hitseg|newline)/.test(words(cell)));
    const wraps = hasLines || sum(lengths) > NARROW_TABLE;
    // A long column gets more room than a short one, but less than its share.
    const shares = lengths.map((length: number): number => Math.sqrt(length + 2));
    const room = Math.max(1, rows[0].length / 3);
    const column = ({ value }: Part, at: number): string => {
      const [letter, ragged] = ALIGNMENTS[value];
      const width = ((room * shares[at]) / sum(shares)).toFixed(3);
      return wraps ? `>{${ragged}\\arraybackslash}p{${width}\\linewidth}` : letter;
    };
    const [head, ...body] = rows.map(
      (row: Part[]): string => `${row.map(words).join(' & ')}\\\\\n`,
    );
    const tabular = `\\begin{tabular}{@{}${rows[0].map(column).join('')}@{}}\n${head}\\hline\n${body.join('')}\\end{tabular}`;
    return `\\par\\hitsegshrink{${tabular}}\\par\\smallskip\n`;
  }

  #part(part: Part, depth: number): string {
    const { kind, value, children } = part;
    const inner = (): string => this.#pieces(children, depth);
    switch (kind) {
      case 'paragraph':
        return `${inner()}\\par\\smallskip\n`;
      case 'heading':
        return `{\\bfseries ${inner()}}\\par\\smallskip\n`;
      case 'bullets':
      case 'numbered':
        return this.#list(part, depth);
      case 'quotation':
        if (depth >= DEEPEST_LIST) return inner();
        return `\\begin{hitsegquote}${this.#pieces(children, depth + 1)}\\end{hitsegquote}\n`;
      case 'listing':
        return listing(value);
      case 'table':
        return this.#table(part, depth);
      case 'strong':
      case 'header':
        return `{\\bfseries ${inner()}}`;
      case 'emphasis':
        return `{\\itshape ${inner()}}`;
      case 'link':
        return link(value, inner());
      case 'code':
        return `\\texttt{${texEscaped(value)}}`;
      case 'formula':
      case 'display':
        return this.#formula(value, kind === 'display');
      case 'number':
        return texEscaped(`[[${value}]]`);
      case 'newline':
        return '\n';
      case 'break':
        return '\\par ';
      case 'cell':
        return `{${inner()}}`;
      case 'item':
      case 'row':
      case 'name':
        return inner();
    }
  }
}
