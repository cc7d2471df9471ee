// Markdown, with formulas, live numbers and names, as a tree. It never becomes HTML text.
import MarkdownIt, { type StateInline, type Token } from 'markdown-it';

export type Piece = string | Part;

export interface Part {
  kind:
    | 'paragraph'
    | 'heading'
    | 'bullets'
    | 'numbered'
    | 'item'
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
  /** An address, a phrase, TeX, an expression, a heading's level or a list's first number. */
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
  strong_open: 'strong',
  em_open: 'emphasis',
  link_open: 'link',
  code_inline: 'code',
  softbreak: 'newline',
  hardbreak: 'break',
  name: 'name',
  formula: 'formula',
  display: 'display',
  number: 'number',
};

export const LIVE_NUMBER = /\[\[([^[\]\n]{1,300})\]\]/g;

const OWN_SYNTAX: [Part['kind'], RegExp][] = [
  ['display', /\$\$((?:\\[\s\S]|[^\\$]){1,1000})\$\$/y],
  // As in Pandoc, so that "$5 or $6" is no formula.
  ['formula', /\$(?!\s)((?:\\[\s\S]|[^\\$]){1,1000})(?<!\s)\$(?!\d)/y],
  ['number', new RegExp(LIVE_NUMBER.source, 'y')],
  ['name', /\{\{((?:\$[^$]{1,300}\$|[^${}]){1,300})\}\}/y],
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
markdown.enable(['heading', 'list', 'emphasis', 'link', 'autolink', 'backticks']);
markdown.enable(['escape', 'newline']);
markdown.inline.ruler.before('escape', 'own', ownSyntax);
markdown.validateLink = (address: string): boolean =>
  /^https?:\/\/\S/i.test(address) ||
  /^#(lesson|handout|example|challenge|term)=[\w=&-]+$/.test(address);

/** `{{words|phrase}}`, or the phrase alone. */
function named(content: string): Part {
  const bar = content.lastIndexOf('|');
  const value = content.slice(bar + 1).trim();
  const children = bar < 0 ? [value.replaceAll('-', '–')] : parseLine(content.slice(0, bar));
  return { kind: 'name', value, children };
}

function partOf(kind: Part['kind'], token: Token): Part {
  if (kind === 'name') return named(token.content);
  const given =
    kind === 'heading' ? token.tag[1] : (token.attrGet('href') ?? token.attrGet('start'));
  return { kind, value: String(given ?? token.content), children: [] };
}

function treeOf(tokens: Token[]): Piece[] {
  const open: Piece[][] = [[]];
  for (const token of tokens) {
    const [into, kind] = [open[open.length - 1], KINDS[token.type]];
    // The paragraphs of a tight list are hidden.
    if (token.hidden) continue;
    if (token.nesting < 0) open.pop();
    else if (token.type === 'inline') into.push(...treeOf(token.children ?? []));
    // `[words]()` leads nowhere.
    else if (kind === 'link' && !token.attrGet('href')) open.push(into);
    else if (!kind) into.push(token.content);
    else {
      const part = partOf(kind, token);
      into.push(part);
      if (token.nesting > 0) open.push(part.children);
    }
  }
  return open[0];
}

function isTooMuch(text: string): boolean {
  return text.length > LONGEST_PROSE || (text.match(LIVE_NUMBER)?.length ?? 0) > MOST_NUMBERS;
}

export function parseProse(text: string): Piece[] {
  if (isTooMuch(text)) return [{ kind: 'paragraph', value: '', children: [text] }];
  return treeOf(markdown.parse(text, {}));
}

/** Without paragraphs, headings or lists. */
export function parseLine(text: string): Piece[] {
  return isTooMuch(text) ? [text] : treeOf(markdown.parseInline(text.trim(), {}));
}

/** Every part, however deep. */
export function partsIn(pieces: Piece[]): Part[] {
  return pieces.flatMap((piece: Piece): Part[] =>
    typeof piece === 'string' ? [] : [piece, ...partsIn(piece.children)],
  );
}
