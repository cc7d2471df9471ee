// Where YAML reads a value otherwise than its author meant, and what to do about it.
import type { Scalar } from 'yaml';
import { PROSE_KEYS } from '../format/lesson.ts';

export const BACKSLASH_ADVICE = 'Between double quotes a backslash is special; use single quotes';

const WORDED_KEYS = ['title', ...PROSE_KEYS];
/** What YAML makes of a value that starts with each sign. */
const MEANINGS: [RegExp, string][] = [
  [/^#/, 'a comment'],
  [/^\*/, 'an alias'],
  [/^&/, 'an anchor'],
  [/^!/, 'a tag'],
  [/^(\[\[?|- )/, 'a list'],
  [/^\{\{?/, 'a list of keys'],
  [/^[>|](?![+\-\d]*\s*(#|$))/, 'a block of lines'],
  [/^[`@%]/, 'a reserved sign'],
];
/** Escapes that nobody writes in a lesson, and with which \Pr, \beta, \frac and others start. */
const NEVER_MEANT = /^\\([abefvNLP_][a-zA-Z]|r[a-zA-Z]|[LP]$)/;
/** A word may well follow a tab or a new line, so these go by the whole name. */
const AFTER_TAB =
  /^\\t(o|op|au|heta|imes|ext.*|[fb](rac|inom)|ilde|anh?|ag|riangle.*|iny|t|herefore)$/;
const AFTER_NEW_LINE =
  /^\\n(eq?|eg|i|u|ot|otin|otag|abla|mid|[lg]eq|less|gtr|olimits|onumber|ewline|exists|su[bp]seteq|[ew]arrow|sim|cong|parallel|(left|right)arrow)$/;

/** Advice, if the value starts with a sign that YAML takes for its own. */
function adviceOnStart(value: string): string | undefined {
  for (const [start, meaning] of MEANINGS) {
    const sign = start.exec(value)?.[0].trim();
    if (sign) return `to YAML, ${sign} starts ${meaning}; put single quotes round the text`;
  }
  return undefined;
}

/** The same for a line on which reading failed, if it gives words. */
export function adviceOnLine(line: string): string | undefined {
  const [, key, value] = /^[\s-]*(\w+):\s+(.*)/.exec(line) ?? [];
  return [...WORDED_KEYS, 'number'].includes(key) ? adviceOnStart(value) : undefined;
}

/** The first command that double quotes turn into something else. */
function mangledCommand(quoted: string): string | undefined {
  const hasDoubled = /\\\\[a-zA-Z]/.test(quoted);
  let isInFormula = false;
  for (const [sign] of quoted.matchAll(/\$\$?|\\\\(?:[()[\]$]|begin|end)?|\\[a-zA-Z_]+|\\./g)) {
    if (sign.startsWith('$')) isInFormula = !isInFormula;
    else if (/^\\\\([([]|begin)/.test(sign)) isInFormula = true;
    else if (/^\\\\([)\]]|end)/.test(sign)) isInFormula = false;
    else if (NEVER_MEANT.test(sign) || AFTER_TAB.test(sign)) return sign;
    else if (isInFormula && AFTER_NEW_LINE.test(sign)) return sign;
    // A line break of TeX's becomes a single backslash.
    else if (isInFormula && sign === '\\\\' && !hasDoubled && /\\\\\s/.test(quoted)) return sign;
  }
  return undefined;
}

/** In a value that is valid YAML, and that stands in `text`. */
export function slipIn(key: string, scalar: Scalar, text: string): string | undefined {
  const { type, value, comment, range, tag, anchor } = scalar;
  const [start = 0, end = 0] = range ?? [];
  if (type === 'QUOTE_DOUBLE') {
    const command = mangledCommand(text.slice(start, end));
    return command && `a formula has lost a backslash, in ${command}. ${BACKSLASH_ADVICE}`;
  }
  if (type !== 'PLAIN' || !WORDED_KEYS.includes(key)) return undefined;
  if (tag && !tag.startsWith('tag:')) return adviceOnStart('!');
  if (anchor && !text.includes(`*${anchor}`)) return adviceOnStart('&');
  const after = text.slice(end, end + 20);
  if (!value && /^[ \t]*#/.test(after)) return adviceOnStart('#');
  return comment && /^[ \t]+#\S/.test(after)
    ? 'a # starts a comment, and the rest of the line is lost; put quotes round the text'
    : undefined;
}
