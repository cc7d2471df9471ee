// Prose as LaTeX. A stranger's formula could read or write files there, so only known commands pass.
import { texEscaped } from '../../../wasm/hitseg.js';
import { typeset } from '../Typeset.tsx';
import { withLiveNumbers } from './live.ts';
import { COMMANDS, ENVIRONMENTS, STAND_INS } from './mathematics.ts';
import { type Part, type Piece, parseLine, parseProse } from './parse.ts';

/** LaTeX stops at a deeper list, and Beamer sooner. */
const DEEPEST_LIST = 3;
/** Many more would be higher than TeX can measure, and are run together. */
const MOST_LINES = 200;
const TOKEN = /\\(?:begin|end)\{[a-zA-Z]*\}|\\[a-zA-Z]+|\\[\s\S]?|\^\^|[\s\S]/gu;

/** `undefined` if it is not known to be harmless. */
function passed(token: string): string | undefined {
  const environment = /^\\(?:begin|end)\{(\w*)\}$/.exec(token)?.[1];
  if (environment !== undefined) return ENVIRONMENTS.has(environment) ? token : undefined;
  if (/^\\[a-zA-Z]/.test(token)) {
    const name = token.slice(1);
    return COMMANDS.has(name) ? token : STAND_INS.get(name);
  }
  if (token.startsWith('\\')) return /^\\[\\,;:!{}|%&#$_ ]$/.test(token) ? token : undefined;
  if (/^\s$/.test(token)) return ' ';
  if (['^^', '%', '#', '$'].includes(token)) return undefined;
  return /^[ -~]$/.test(token) ? token : `\\text{${texEscaped(token)}}`;
}

function formula(tex: string, display: boolean): string {
  const tokens = tex.match(TOKEN)?.map(passed) ?? [];
  const isSound =
    !tokens.includes(undefined) && !typeset(tex, document.createElement('span'), display);
  if (!isSound) return `\\texttt{${texEscaped(tex)}}`;
  const maths = tokens.join('');
  return display ? `\\hitsegdisplay{${maths}}` : `$${maths}$`;
}

function link(address: string, words: string): string {
  if (address.startsWith('#')) return words;
  // An address has no spaces at which a line could break.
  const shown = (address.match(/[\s\S]{1,4}/gu) ?? []).map(texEscaped).join('\\allowbreak{}');
  return words === texEscaped(address) ? `\\texttt{${shown}}` : `${words} (\\texttt{${shown}})`;
}

function latexOfPart({ kind, value, children }: Part, depth: number): string {
  const isList = kind === 'bullets' || kind === 'numbered';
  const inner = latexOf(children, depth + Number(isList));
  switch (kind) {
    case 'paragraph':
      return `${inner}\\par\\smallskip\n`;
    case 'heading':
      return `{\\bfseries ${inner}}\\par\\smallskip\n`;
    case 'bullets':
    case 'numbered': {
      if (depth >= DEEPEST_LIST) return inner;
      const name = kind === 'bullets' ? 'itemize' : 'enumerate';
      const counter = `enum${'i'.repeat(depth + 1)}`;
      const start = value ? `\\setcounter{${counter}}{${Number(value) - 1}}` : '';
      return `\\begin{${name}}${start}\n${inner}\\end{${name}}\n`;
    }
    case 'item':
      return `\\item{} ${inner}\n`;
    case 'strong':
      return `{\\bfseries ${inner}}`;
    case 'emphasis':
      return `{\\itshape ${inner}}`;
    case 'link':
      return link(value, inner);
    case 'code':
      return `\\texttt{${texEscaped(value)}}`;
    case 'formula':
    case 'display':
      return formula(value, kind === 'display');
    case 'number':
      return texEscaped(`[[${value}]]`);
    case 'newline':
      return '\n';
    case 'break':
      return '\\par ';
    case 'name':
      return inner;
  }
}

function latexOf(pieces: Piece[], depth: number = 0): string {
  const written = (piece: Piece): string =>
    typeof piece === 'string' ? texEscaped(piece) : latexOfPart(piece, depth);
  return pieces.map(written).join('');
}

export function latexOfLine(text: string): string {
  return latexOf(parseLine(text));
}

export function latexOfProse(text: string): string {
  const lines = text.split('\n');
  return latexOf(parseProse(lines.length > MOST_LINES ? lines.join(' ') : text));
}

/** A drawing's notes, in which every new line starts one. */
export function latexOfNotes(notes: string): string {
  return latexOfProse(withLiveNumbers(notes).replaceAll('\n', '  \n'));
}
