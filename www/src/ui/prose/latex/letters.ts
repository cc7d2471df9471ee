// Single symbols and runs of text, in the font in which KaTeX shows them.
import { texEscaped } from '../../../../wasm/hitseg.js';
import { IN_MATHEMATICS, IN_TEXT } from './symbols.ts';
import { Unsettable } from './tree.ts';

/** The letters that these fonts have. TeX would print other symbols in place of the rest. */
const PARTIAL_FONTS: Record<string, [string, RegExp]> = {
  mathbb: ['mathbb', /^[A-Z]$/],
  mathcal: ['mathcal', /^[A-Z]$/],
  mathscr: ['mathcal', /^[A-Z]$/],
  mathfrak: ['mathfrak', /^[A-Za-z0-9]$/],
};
const FONTS_OF_CHARACTERS: [string, RegExp][] = [
  ['mathbb', /[ℂℍℕℙℚℝℤ𝔸-𝕫𝟘-𝟡]/u],
  ['mathcal', /[ℬℰℱℋℐℒℳℛ𝒜-𝓏]/u],
  ['mathfrak', /[ℭℌℨ𝔄-𝔷]/u],
  ['mathnormal', /[ℎ𝐀-𝟿]/u],
];

export function isPartialFont(font: string): boolean {
  return Object.hasOwn(PARTIAL_FONTS, font);
}

/** `font` is the partial font that the symbol stands in, if any. */
export function symbol(text: string, font: string = ''): string {
  if (font === 'mathbb' && text === 'k') return '\\Bbbk ';
  const [command, letters] = PARTIAL_FONTS[font] ?? [];
  if (letters?.test(text)) return `\\${command}{${text}}`;
  const known = IN_MATHEMATICS.get(text);
  if (known) return known;
  if (/^[a-zA-Z0-9!()*+,\-./:;<=>?@[\]|]$/.test(text)) return text;
  const styled = FONTS_OF_CHARACTERS.find(([, all]: [string, RegExp]): boolean => all.test(text));
  const plain = text.normalize('NFKC');
  return styled && plain !== text ? symbol(plain, styled[0]) : words([text], '');
}

/** `switches` choose the font, as `\bfseries` does. */
export function words(symbols: string[], switches: string): string {
  const character = (text: string): string => {
    const known = IN_TEXT.get(text);
    if (known === undefined && /^\\./.test(text)) throw new Unsettable(`LaTeX lacks ${text}`);
    return known ?? text;
  };
  return `\\text{${switches}${texEscaped(symbols.map(character).join(''))}}`;
}

export function delimiter(text: string = '.'): string {
  return IN_MATHEMATICS.get(text) ?? (/^[()[\]|/<>]$/.test(text) ? text : '.');
}
