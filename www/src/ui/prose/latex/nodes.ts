// Writes KaTeX's tree as LaTeX. A stranger's formula could read or write files there, so none of its
// source is copied: every command comes from this folder.
import { array } from './arrays.ts';
import { delimiter, isPartialFont, symbol, words } from './letters.ts';
import { IN_MATHEMATICS } from './symbols.ts';
import { type Content, inEm, leavesOf, listOf, type Node, Unsettable } from './tree.ts';

/** What holds within a node. All is written as mathematics, in which text is a symbol. */
interface Within {
  partialFont?: string;
  textSwitches?: string;
  /** Whether the nodes stand directly between \left and \right. */
  isFenced?: boolean;
  depth: number;
}

/** TeX has room for few levels, and sets what is in some commands four times at each. */
const DEEPEST = 80;
const COSTLY_DEPTH = 14;
const COSTLY = /^(accent|xArrow|.?phantom|smash|lap|pmb|enclose|horizBrace)$/;

const DECORATIONS = new Set(
  `acute grave dot ddot tilde bar breve check hat vec mathring widehat widetilde overrightarrow
  overleftarrow overleftrightarrow underleftarrow underrightarrow underleftrightarrow overbrace
  underbrace overbracket underbracket xleftarrow xrightarrow xLeftarrow xRightarrow xleftrightarrow
  xLeftrightarrow xhookleftarrow xhookrightarrow xmapsto xrightharpoondown xrightharpoonup
  xleftharpoondown xleftharpoonup xrightleftharpoons xleftrightharpoons`.split(/\s+/),
);
const TEXT_ACCENTS = /^\\['`^~=u.crvH"]$/;
const TEXT_SWITCHES: Record<string, string> = {
  '\\textrm': '\\rmfamily ',
  '\\textsf': '\\sffamily ',
  '\\texttt': '\\ttfamily ',
  '\\textbf': '\\bfseries ',
  '\\textmd': '\\mdseries ',
  '\\textit': '\\itshape ',
  '\\emph': '\\itshape ',
  '\\textup': '\\upshape ',
};
const STROKES: Record<string, string> = {
  '\\cancel': '(0,0)--(1,1)',
  '\\bcancel': '(0,1)--(1,0)',
  '\\xcancel': '(0,0)--(1,1)(0,1)--(1,0)',
  '\\sout': '(0,.5)--(1,.5)',
};
const COLOURS: Record<string, string> = {
  ...{ red: 'f00', green: '008000', blue: '00f', black: '000', white: 'fff', gray: '808080' },
  ...{ grey: '808080', orange: 'ffa500', purple: '800080', teal: '008080', brown: 'a52a2a' },
  ...{ magenta: 'f0f', cyan: '0ff', yellow: 'ff0', violet: 'ee82ee', olive: '808000' },
  ...{ pink: 'ffc0cb', navy: '000080', darkgreen: '006400', darkblue: '00008b', darkred: '8b0000' },
};
/** KaTeX shows a command that it does not trust as its name, in this colour. */
const REFUSED = '#cc0000';
const SIZES = ['big', 'Big', 'bigg', 'Bigg'];
const CLASSES: Record<string, string> = { mopen: 'l', mclose: 'r', mrel: 'm' };

function colour(name: string = ''): string {
  const key = name.toLowerCase();
  const digits = Object.hasOwn(COLOURS, key) ? COLOURS[key] : key.replace('#', '');
  if (!/^([\da-f]{3}){1,2}$/.test(digits)) throw new Unsettable(`slides lack the colour ${name}`);
  return `[HTML]{${(digits.length > 3 ? digits : digits.replace(/./g, '$&$&')).toUpperCase()}}`;
}

function decoration(label: string = ''): string {
  if (!DECORATIONS.has(label.slice(1))) throw new Unsettable(`LaTeX lacks ${label}`);
  return label;
}

/** For a value from one of KaTeX's short lists, which becomes a part of a command's name. */
function oneOf(pattern: RegExp, value: string = ''): string {
  if (!pattern.test(value)) throw new Unsettable(`slides lack ${value}`);
  return value;
}

function isText(node?: Node): boolean {
  return node?.mode === 'text' && typeof node.text === 'string' && node.text !== '\\varvdots';
}

/** Without the braces round it, which the caller writes if it needs them. */
function unbraced(content: Content): Node[] {
  const nodes = listOf(content);
  return nodes.length === 1 && nodes[0].type === 'ordgroup' ? unbraced(nodes[0].body) : nodes;
}

export function written(content: Content, within: Within = { depth: 0 }): string {
  if (within.depth > DEEPEST) throw new Unsettable('it is nested too deeply');
  let [latex, run]: [string, string[]] = ['', []];
  unbraced(content).forEach((node: Node, at: number, nodes: Node[]): void => {
    if (!isText(node)) {
      latex += writtenNode(node, within);
    } else if (run.push(node.text ?? '') && !isText(nodes[at + 1])) {
      latex += words(run, within.textSwitches ?? '');
      run = [];
    }
  });
  return latex;
}

function operator(node: Node, inner: (content: Content) => string): string {
  const { type, name = '', symbol: isSymbol, limits, alwaysHandleSupSub, body } = node;
  const side = limits ? (alwaysHandleSupSub ? '\\limits ' : '') : '\\nolimits ';
  if (type === 'operatorname') {
    if (!alwaysHandleSupSub) return `\\operatorname{${inner(body)}}`;
    return `\\operatorname*{${inner(body)}}${limits ? '\\limits ' : ''}`;
  }
  if (isSymbol) return `${symbol(name)}${side}`;
  if (body) return `\\mathop{${node.suppressBaseShift ? '\\kern0pt ' : ''}${inner(body)}}${side}`;
  return `\\mathop{\\mathrm{${oneOf(/^[a-zA-Z]+$/, name.slice(1))}}}${side}`;
}

function scripts({ base, sup, sub }: Node, inner: (content: Content) => string): string {
  const isBare = base?.mode === 'math' && /^(op|operatorname|horizBrace)$/.test(base.type);
  const isSymbol = /^(atom|mathord|textord)$/.test(base?.type ?? '');
  const latex = inner(base);
  // TeX drops the braces round a lone accent, and would then find two scripts on it.
  const nucleus =
    isBare || (isSymbol && !latex.includes('^'))
      ? latex
      : `{${latex}${/[_^]/.test(latex) ? '{}' : ''}}`;
  return `${nucleus}${sub ? `_{${inner(sub)}}` : ''}${sup ? `^{${inner(sup)}}` : ''}`;
}

function writtenNode(node: Node, outer: Within): string {
  const { type, body, base, label = '', font = '' } = node;
  const isCostly = COSTLY.test(type) || !!node.index || font === 'boldsymbol';
  const within = { ...outer, isFenced: false, depth: outer.depth + (isCostly ? COSTLY_DEPTH : 2) };
  const inner = (content: Content): string => written(content, within);
  switch (type) {
    case 'atom':
    case 'mathord':
    case 'textord':
    case 'spacing':
      return symbol(node.text ?? '', within.partialFont);
    case 'ordgroup':
    case 'hbox':
    case 'sizing':
      return `{${inner(body)}}`;
    case 'supsub':
      return scripts(node, inner);
    case 'op':
    case 'operatorname':
      return operator(node, inner);
    case 'genfrac': {
      const [above, below] = [inner(node.numer), inner(node.denom)];
      const { leftDelim, rightDelim, hasBarLine } = node;
      const stack = `${hasBarLine ? '\\frac' : '\\genfrac{}{}{0pt}{}'}{${above}}{${below}}`;
      if (!leftDelim && !rightDelim) return stack;
      return `\\left${delimiter(leftDelim ?? '.')}${stack}\\right${delimiter(rightDelim ?? '.')}`;
    }
    case 'sqrt':
      return `\\sqrt${node.index ? `[{${inner(node.index)}}]` : ''}{${inner(body)}}`;
    case 'leftright':
      return `\\left${delimiter(node.left)}${written(body, { ...within, isFenced: true })}\\right${delimiter(node.right)}`;
    case 'middle':
      return `${outer.isFenced ? '\\middle' : '\\big'}${delimiter(node.delim)}`;
    case 'delimsizing':
      return `\\${SIZES[(node.size ?? 1) - 1]}${CLASSES[node.mclass ?? ''] ?? ''}${delimiter(node.delim)}`;
    case 'array':
      return array(node, inner);
    case 'font': {
      if (isPartialFont(font)) return `{${written(body, { ...within, partialFont: font })}}`;
      const name = oneOf(/^(math(rm|it|bf|sf|tt|normal)|boldsymbol)$/, font.replace('sfit', 'sf'));
      return `\\${name}{${written(body, { ...within, partialFont: undefined })}}`;
    }
    case 'text': {
      const textSwitches = (within.textSwitches ?? '\\rmfamily ') + (TEXT_SWITCHES[font] ?? '');
      return `{${written(body, { ...within, textSwitches })}}`;
    }
    case 'verb':
      return words([...String(body)], '\\ttfamily ');
    case 'accent':
      if (!TEXT_ACCENTS.test(label)) return `${decoration(label)}{${inner(base)}}`;
      return accentedText(label, leavesOf(base), within);
    case 'accentUnder':
    case 'horizBrace':
      return `${decoration(label)}{${inner(base)}}`;
    case 'xArrow':
      return `${decoration(label)}[{${inner(node.below)}}]{${inner(body)}}`;
    case 'overline':
    case 'underline':
    case 'phantom':
    case 'vphantom':
    case 'smash':
    case 'pmb':
      return `{\\${type}{${inner(body)}}}`;
    case 'lap':
      if (leavesOf(body)[0]?.text === '\\@not') return '\\not ';
      return `\\math${oneOf(/^[lrc]lap$/, node.alignment)}{${inner(body)}}`;
    case 'mclass':
      return `\\math${oneOf(/^[a-z]+$/, node.mclass?.slice(1))}{${inner(body)}}`;
    case 'styling': {
      const style = `\\${oneOf(/^(display|text|script|scriptscript)$/, node.style)}style`;
      return `{${style} ${inner(body)}}`;
    }
    case 'color':
      if (node.color === REFUSED) throw new Unsettable('it has a command that is not allowed');
      return `\\begingroup\\color${colour(node.color)}${inner(body)}\\endgroup `;
    case 'enclose':
      if (label.endsWith('colorbox'))
        return `\\colorbox${colour(node.backgroundColor)}{$${inner(body)}$}`;
      if (label === '\\fbox') return `\\boxed{${inner(body)}}`;
      return `\\hitsegstrike{${STROKES[label] ?? decoration(label)}}{${inner(body)}}`;
    case 'kern':
      return `\\mkern${Math.round(18 * inEm(node.dimension))}mu `;
    case 'rule':
      return `\\rule{${inEm(node.width)}em}{${inEm(node.height)}em}`;
    case 'raisebox':
      return `\\raisebox{${inEm(node.dy)}em}{$${inner(body)}$}`;
    case 'vcenter':
      return `\\vcenter{\\hbox{$${inner(body)}$}}`;
    case 'reflectbox':
      return `\\reflectbox{$${inner(body)}$}`;
    case 'mathchoice':
      // Its field `text` is a list.
      return inner(node.text as Content);
    case 'htmlmathml': {
      // KaTeX builds some symbols from parts, and names the whole for screen readers.
      const [whole, second] = leavesOf(node.mathml);
      return (!second && IN_MATHEMATICS.get(whole?.text ?? '')) || inner(node.html);
    }
    case 'cr':
    case 'internal':
      return '';
    default:
      throw new Unsettable('slides lack one of its commands');
  }
}

function accentedText(accent: string, letters: Node[], { textSwitches = '' }: Within): string {
  const text = words(
    letters.map(({ text = '' }: Node): string => text),
    '',
  );
  return `\\text{${textSwitches}${accent}${text.slice('\\text'.length)}}`;
}
