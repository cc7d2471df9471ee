// The formulas that the page and the slides accept: KaTeX's, and what is common in LaTeX notes.
import katex, { type KatexOptions } from 'katex';

/** In em. */
export const LARGEST_LENGTH = 8;
/** A few macros can double a formula again and again. */
const DEFINITION = /\\([gex]?def|let|futurelet|global|(re|provide)?(new)?command)(?![a-zA-Z])/;
/** What KaTeX lacks. */
const MACROS = {
  '\\mbox': '\\text',
  '\\mathbbm': '\\mathbb',
  '\\mathds': '\\mathbb',
  '\\ensuremath': '{#1}',
  '\\intertext': '\\text{#1}\\\\',
  '\\nicefrac': '{#1}/{#2}',
  '\\textsc': '\\textrm',
  '\\hfill': '',
  '\\qedhere': '',
};
/** The environment that stands for each. None numbers its lines, since nothing can refer to them. */
const STAND_INS: Record<string, string> = {
  equation: '',
  displaymath: '',
  math: '',
  align: 'align*',
  flalign: 'align*',
  alignat: 'alignat*',
  gather: 'gather*',
  multline: 'gather*',
  eqnarray: 'darray',
};
const ENVIRONMENT = new RegExp(
  String.raw`\\(begin|end)\s*\{(${Object.keys(STAND_INS).join('|')})\*?\}`,
  'g',
);

/** What to give KaTeX. A stranger's formula loads nothing, links nowhere, and stays small. */
export function forKatex(written: string, displayMode: boolean): [string, KatexOptions] {
  if (DEFINITION.test(written)) throw new Error('A formula cannot define commands');
  const tex = written
    .replace(/\\label\{[^{}]*\}/g, '')
    .replace(ENVIRONMENT, (_: string, side: string, name: string): string => {
      const columns = name === 'eqnarray' && side === 'begin' ? '{rcl}' : '';
      return STAND_INS[name] ? `\\${side}{${STAND_INS[name]}}${columns}` : ' ';
    });
  const limits = { maxSize: LARGEST_LENGTH, maxExpand: 1000 };
  return [tex, { trust: false, strict: 'ignore', ...limits, macros: { ...MACROS }, displayMode }];
}

export function causeOfRefusal(error: unknown): string {
  const { rawMessage, message } = error as Error & { rawMessage?: string };
  return `${rawMessage ?? message}.`;
}

/** Why the page cannot set it, if so. */
export function faultInFormula(tex: string, display: boolean): string | undefined {
  try {
    katex.renderToString(...forKatex(tex, display));
    return undefined;
  } catch (error) {
    return causeOfRefusal(error);
  }
}
