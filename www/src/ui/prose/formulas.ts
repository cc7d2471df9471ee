// Finds the formulas in a text. That comes before Markdown, which must never reach inside one.

export interface Found {
  kind: 'formula' | 'display';
  tex: string;
  /** As it was written, with its delimiters. */
  source: string;
}

/** Those that stand for a formula with no delimiters round them. */
const ENVIRONMENTS =
  'equation|align|alignat|flalign|eqnarray|gather|multline|displaymath|math|aligned|alignedat|' +
  'gathered|split|array|d?r?cases|(?:[pbBvV]|small)?matrix';
/** A character of TeX. A backslash takes the next one with it. */
const TEX = String.raw`(?:\\[^]|[^\\$])`;
/** Text within a formula may hold a formula again, as in \text{if $x$ is}. */
const TEXT = String.raw`\\(?:text[a-z]*|mbox|tag)\{(?:[^{}]|\{[^{}]*\}){1,300}\}`;

/** What is passed over comes first: code, addresses, and an escaped live number. */
const SYNTAX = new RegExp(
  [
    String.raw`^[ \t>]*(?<fence>\x60{3,}(?!.*\x60)|~{3,})[^]*?(?:^[ \t>]*\k<fence>.*|(?![^]))`,
    String.raw`(?<ticks>\x60+)(?!\x60)(?:(?!\n\s*\n)[^])*?(?<!\x60)\k<ticks>(?!\x60)|\x60+`,
    String.raw`\]\(https?:[^\s)]*|<https?:[^\s>]*>|\\\[\\\[`,
    String.raw`\$\$(?<dollars>(?:${TEX}|\$(?!\$)){1,3000}?)\$\$`,
    // As in Pandoc, so that "$5 or $6" is no formula.
    String.raw`\$(?!\s)(?<dollar>(?:(?=(?<text>${TEXT}))\k<text>|(?!${TEXT}|\n\s*\n)${TEX}){1,1000})(?<!\s)\$(?!\d)`,
    String.raw`\\\((?<round>(?:\\[^()]|[^\\]){1,1000})\\\)`,
    // Markdown's own \[1\] and \[sic\] are brackets.
    String.raw`\\\[(?![\d,. ]+\\\]|\p{L}{2,}\\\])(?<square>(?:\\[^\[\]]|[^\\]){1,3000})\\\]`,
    String.raw`(?<bare>\\begin\{(?<name>(?:${ENVIRONMENTS})\*?)\}[^]{1,3000}?\\end\{\k<name>\})`,
    String.raw`\\[^]`,
  ].join('|'),
  'gmu',
);

/** The text, as its formulas and what stands between them. */
export function splitAtFormulas(text: string): (string | Found)[] {
  const pieces: (string | Found)[] = [];
  let end = 0;
  for (const { 0: source, index, groups = {} } of text.matchAll(SYNTAX)) {
    const { dollars, dollar, round, square, bare, name } = groups;
    const written = dollars ?? dollar ?? round ?? square ?? bare;
    if (written === undefined) continue;
    const lineStart = text.slice(text.lastIndexOf('\n', index) + 1, index);
    const tex = /^\s*>/.test(lineStart) ? written.replace(/\n(?:[ \t]*>)+/g, '\n') : written;
    const kind = (dollar ?? round) || name === 'math' ? 'formula' : 'display';
    pieces.push(text.slice(end, index), { kind, tex, source });
    end = index + source.length;
  }
  return [...pieces, text.slice(end)];
}
