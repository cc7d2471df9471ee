import { expect, test } from 'vitest';
import { readLesson } from '../../src/teaching/files/yaml.ts';
import { faultInFormula } from '../../src/ui/prose/katex.ts';
import { hasMarkup, literal } from '../../src/ui/prose/literal.ts';
import { type Piece, parseProse, parseTitle, partsIn } from '../../src/ui/prose/parse.ts';

const raw = String.raw;

/** Each part as kind(value; children), without paragraphs and outer spaces. */
function outline(pieces: Piece[]): string {
  const written = (piece: Piece): string => {
    if (typeof piece === 'string') return piece;
    const inner = [piece.value.trim(), outline(piece.children)].filter(Boolean).join('; ');
    return piece.kind === 'paragraph' ? inner : `${piece.kind}(${inner})`;
  };
  return pieces.map(written).join('');
}

test.each([
  [raw`a \(p\) b \[ x \ge 1 \]`, raw`a formula(p) b display(x \ge 1)`],
  [raw`\[a \\[2pt] b\]`, raw`display(a \\[2pt] b)`],
  ['$$\na\n  + b\n\n# c\n1. d\n$$', 'display(a\n  + b\n\n# c\n1. d)'],
  ['$a\n- b$ and *$c*d$*', 'formula(a\n- b) and emphasis(formula(c*d))'],
  [raw`\begin{align*}a*b*c\end{align*}`, raw`display(\begin{align*}a*b*c\end{align*})`],
  [raw`$\text{if $x$ is}$ or $y$`, raw`formula(\text{if $x$ is}) or formula(y)`],
  ['> $$a\n> + b$$', 'quotation(display(a\n + b))'],
  ['- a\n  $$\n  - b\n  $$\n- c', 'bullets(item(anewline()display(- b))item(c))'],
  ['{{$|S|$ here|row a}}', 'name(row a; formula(|S|) here)'],
  [
    '| $|S|$ | b |\n|:-:|--|\n| {{it|a}} | [[lp]] |',
    'table(row(header(center; formula(|S|))header(b))row(cell(center; name(a; it))cell(number(lp))))',
  ],
  ['```tex\n$a\n\\[b\\]\n```\n$c$', 'listing($a\n\\[b\\])formula(c)'],
  ['`$a` and `b$`', 'code($a) and code(b$)'],
  ['[a](https://b.org/$c$)', 'link(https://b.org/$c$; a)'],
  [
    raw`$5 or $6, \$a\$, \[1\], \[sic\], \[\[lp\]\], \\(a\\)`,
    raw`$5 or $6, $a$, [1], [sic], [[lp]], \(a\)`,
  ],
  ['\u2e040\u2e05 $a$', '\u2e040\u2e05 formula(a)'],
])('%j is read as its author meant it', (text, expected) => {
  expect(outline(parseProse(text))).toBe(expected);
  expect(hasMarkup(text)).toBe(true);
});

test('text that is made literal stays as it is', () => {
  for (const text of [
    raw`\[x + y\]`,
    '[x + y]',
    raw`\(a\)`,
    '> a',
    '~~~',
    '[[lp]] $a$ {{b}}',
    raw`\begin{align}a\end{align}`,
  ]) {
    expect(outline(parseProse(literal(text)))).toBe(text);
  }
});

test('thousands of openings that never close stay text', () => {
  for (const opening of ['\\(a ', '\\[a ', '$\\text{ ', '\\begin{align} ']) {
    const kinds = partsIn(parseProse(opening.repeat(700))).map(({ kind }) => kind);
    expect(kinds, opening).toEqual(['paragraph']);
  }
});

test('a title has formulas, and no Markdown', () => {
  expect(outline(parseTitle(raw`*The* x_p_ \(2/e\) $$b$$`))).toBe(
    '*The* x_p_ formula(2/e) formula(b)',
  );
});

test("LaTeX's environments and labels are set as they are pasted", () => {
  const bodies = {
    equation: 'a',
    align: 'a&=b',
    eqnarray: 'a&=&b',
    multline: raw`a\\b`,
    gather: 'a',
    flalign: 'a&b',
  };
  for (const [name, body] of Object.entries(bodies)) {
    for (const full of [name, `${name}*`]) {
      const text = `\\begin{${full}}\\label{eq:a}\n${body} % why\n\\end{${full}}`;
      const [, { kind, value }] = partsIn(parseProse(text));
      expect([kind, faultInFormula(value, true)], full).toEqual(['display', undefined]);
    }
  }
});

/** The refusal or the slips, for a screen with this line. */
function toldOf(line: string): string {
  try {
    const title = line.startsWith('title') ? '' : '    title: b\n';
    return readLesson(
      `title: a\nscreens:\n  - drawing: { example: gap }\n    ${line}\n${title}`,
    ).slips.join();
  } catch (error) {
    return (error as Error).message;
  }
}

test.each(
  raw`\Pr \to \notin \ne \nabla \Lambda \Null \rangle \top \tilde \frac \beta \_a`.split(' '),
)('YAML that would mangle %s is told so', (command) => {
  expect(toldOf(`text: "So $a ${command} b$"`)).toMatch(/^line 4: .*single quotes/);
  expect(toldOf(`text: 'So $a ${command} b$'`)).toBe('');
  expect(toldOf(`text: "So $a \\${command} b$"`)).toBe('');
});

test.each([
  '# A',
  '#1',
  '*a* b',
  '*a*',
  '**a**',
  '[[lp]] is it',
  '[[lp]]',
  '{{a}} b',
  '{{a}}',
  '`a`',
  '> a',
  '&c. d',
  '!a b',
  '- a',
])('a value that starts as %j does is told to use quotes', (value) => {
  for (const key of ['text', 'title']) {
    expect(toldOf(`${key}: ${value}`)).toMatch(/^line 4: to YAML, .*put single quotes/);
    expect(toldOf(`${key}: '${value}'`)).toBe('');
  }
});

test("YAML's own escapes, comments and aliases are left alone", () => {
  for (const line of [
    raw`text: "$a$\nnot\ne.g.\n\tthis $$\nx\n$$"`,
    'text: a # why',
    'title: &t a\n    text: *t',
    'text: | # why\n      # A',
  ]) {
    expect(toldOf(line), line).toBe('');
  }
  expect(toldOf(raw`text: "$$a \\ b$$"`)).toContain('single quotes');
});
