// Markdown, with formulas, live numbers and names, as a tree. It never becomes HTML text.
import MarkdownIt, { type StateInline, type Token } from 'markdown-it';
import { type Found, splitAtFormulas } from './formulas.ts';

export type Piece = string | Part;

export interface Part {
  kind:
    | 'paragraph'
    | 'heading'
    | 'bullets'
    | 'numbered'
    | 'item'
    | 'quotation'
    | 'listing'
    | 'table'
    | 'row'
    | 'header'
    | 'cell'
    | 'strong'
    | 'emphasis'
    | 'link'
    | 'name'
    | 'code'
    | 'formula'
    | 'display'
    | 'number'
    | 'newline'
    | 'break';
  /**
   * An address, a phrase, TeX, code, an expression, a heading's level, a list's first number or a
   * cell's alignment.
   */
  value: string;
  children: Piece[];
}

/** Longer text is shown as it is. */
export const LONGEST_PROSE = 10_000;
export const MOST_NUMBERS = 100;
/** A list inside a list takes two levels. */
const DEEPEST = 12;

const KINDS: Record<string, Part['kind'] | undefined> = {
  paragraph_open: 'paragraph',
  heading_open: 'heading',
  bullet_list_open: 'bullets',
  ordered_list_open: 'numbered',
  list_item_open: 'item',
  blockquote_open: 'quotation',
  fence: 'listing',
  table_open: 'table',
  tr_open: 'row',
  th_open: 'header',
  td_open: 'cell',
  strong_open: 'strong',
  em_open: 'emphasis',
  link_open: 'link',
  code_inline: 'code',
  softbreak: 'newline',
  hardbreak: 'break',
  name: 'name',
  number: 'number',
};

export const LIVE_NUMBER = /\[\[([^[\]\n]{1,300})\]\]/g;
const NAME = /\{\{([^{}]{1,300})\}\}/g;
/**
 * While Markdown is read, what it must not see is a number between these. They are punctuation, as
 * dollars are, so that emphasis round a formula works as it looks.
 */
const [OPEN, CLOSE] = ['\u2e04', '\u2e05'];
const STAND_IN = new RegExp(`${OPEN}(\\d+)${CLOSE}`, 'g');

const OWN_SYNTAX: [Part['kind'], RegExp][] = [
  ['number', new RegExp(LIVE_NUMBER.source, 'y')],
  ['name', new RegExp(NAME.source, 'y')],
];

function ownSyntax(state: StateInline, silent: boolean): boolean {
  for (const [kind, pattern] of OWN_SYNTAX) {
    pattern.lastIndex = state.pos;
    const found = pattern.exec(state.src);
    if (!found || pattern.lastIndex > state.posMax) continue;
    if (!silent) state.push(kind, '', 0).content = found[1];
    state.pos += found[0].length;
    return true;
  }
  return false;
}

const markdown = new MarkdownIt('zero', { maxNesting: DEEPEST });
markdown.enable(['heading', 'list', 'blockquote', 'fence', 'table']);
markdown.enable(['emphasis', 'link', 'autolink', 'backticks', 'escape', 'newline']);
markdown.inline.ruler.before('escape', 'own', ownSyntax);
markdown.validateLink = (address: string): boolean =>
  /^https?:\/\/\S/i.test(address) ||
  /^#(lesson|handout|example|challenge|term)=[\w=&-]+$/.test(address);

function pieceOf(piece: string | Found): Piece {
  return typeof piece === 'string' ? piece : { kind: piece.kind, value: piece.tex, children: [] };
}

/** One text, with what Markdown must not see taken out of it. */
class Masked {
  readonly text: string;
  readonly #hidden: (string | Found)[] = [];

  constructor(source: string) {
    const hide = (piece: string | Found): string => OPEN + (this.#hidden.push(piece) - 1) + CLOSE;
    const mask = (piece: string | Found): string =>
      typeof piece === 'string' ? piece.replaceAll(OPEN, hide) : hide(piece);
    // In a table, a name's bar would end its cell.
    const withoutBars = (name: string): string => name.replace(/(?<!\\)\|/g, hide);
    this.text = splitAtFormulas(source).map(mask).join('').replace(NAME, withoutBars);
  }

  treeOf(tokens: Token[]): Piece[] {
    const open: Piece[][] = [[]];
    for (const token of tokens) {
      const [into, kind] = [open[open.length - 1], KINDS[token.type]];
      // The paragraphs of a tight list are hidden.
      if (token.hidden) continue;
      if (token.nesting < 0) open.pop();
      else if (token.type === 'inline') into.push(...this.treeOf(token.children ?? []));
      // A table's head and body, and `[words]()`, which leads nowhere.
      else if (kind === 'link' ? !token.attrGet('href') : !kind && token.nesting > 0)
        open.push(into);
      else if (!kind) into.push(...this.#piecesOf(token.content).map(pieceOf));
      else {
        const part = this.#partOf(kind, token);
        into.push(part);
        if (token.nesting > 0) open.push(part.children);
      }
    }
    return open[0];
  }

  #piecesOf(text: string): (string | Found)[] {
    const shown = (piece: string, at: number): string | Found =>
      at % 2 ? this.#hidden[Number(piece)] : piece;
    return text.split(STAND_IN).map(shown).filter(Boolean);
  }

  #sourceOf(text: string): string {
    const source = (piece: string | Found): string =>
      typeof piece === 'string' ? piece : piece.source;
    return this.#piecesOf(text).map(source).join('');
  }

  #partOf(kind: Part['kind'], token: Token): Part {
    if (kind === 'name') return named(this.#sourceOf(token.content));
    const attribute = token.attrGet('href') ?? token.attrGet('start');
    const alignment = token.attrGet('style')?.toString().replace('text-align:', '');
    const given = kind === 'heading' ? token.tag[1] : (attribute ?? alignment);
    const value = String(given ?? this.#sourceOf(token.content).replace(/\n$/, ''));
    return { kind, value, children: [] };
  }
}

/** `{{words|phrase}}`, or the phrase alone. */
function named(content: string): Part {
  const bar = content.lastIndexOf('|');
  const value = content.slice(bar + 1).trim();
  const children = bar < 0 ? [value.replaceAll('-', '–')] : parseLine(content.slice(0, bar));
  return { kind: 'name', value, children };
}

function isTooMuch(text: string): boolean {
  return text.length > LONGEST_PROSE || (text.match(LIVE_NUMBER)?.length ?? 0) > MOST_NUMBERS;
}

export function parseProse(text: string): Piece[] {
  if (isTooMuch(text)) return [{ kind: 'paragraph', value: '', children: [text] }];
  const masked = new Masked(text);
  return masked.treeOf(markdown.parse(masked.text, {}));
}

/** Without paragraphs, lists or other blocks. */
export function parseLine(text: string): Piece[] {
  if (isTooMuch(text)) return [text];
  const masked = new Masked(text.trim());
  return masked.treeOf(markdown.parseInline(masked.text, {}));
}

/** Plain text and formulas, all within the line. */
export function parseTitle(text: string): Piece[] {
  const inLine = (piece: string | Found): Piece =>
    pieceOf(typeof piece === 'string' ? piece : { ...piece, kind: 'formula' });
  return splitAtFormulas(text).map(inLine);
}

/** Every part, however deep. */
export function partsIn(pieces: Piece[]): Part[] {
  return pieces.flatMap((piece: Piece): Part[] =>
    typeof piece === 'string' ? [] : [piece, ...partsIn(piece.children)],
  );
}
