import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readLesson } from '../../src/teaching/files/yaml.ts';
import { slidesOf } from '../../src/teaching/print/slides.ts';
import { faultInFormula } from '../../src/ui/prose/katex.ts';
import { LatexWriter } from '../../src/ui/prose/latex/prose.ts';
import { IN_MATHEMATICS, IN_TEXT } from '../../src/ui/prose/latex/symbols.ts';
import { parseProse, partsIn } from '../../src/ui/prose/parse.ts';
import { Lane } from '../../src/worker/lane.ts';
import { slidesOpening } from '../../wasm/hitseg.js';
import { generatedFormula } from '../support/formulas.ts';
import { generator } from '../support/random.ts';

const raw = String.raw;
const ROUNDS = (Number(process.env.HITSEG_FUZZ_ROUNDS) || 1500) / 3;
const withTex = test.skipIf(spawnSync('pdflatex', ['--version']).error);

/** The PDF's text, without spaces. */
function compiled(tex: string): string {
  const cwd = mkdtempSync(join(tmpdir(), 'hitseg-slides-'));
  try {
    writeFileSync(join(cwd, 'a.tex'), tex);
    const flags = ['-interaction=batchmode', '-halt-on-error', '-no-shell-escape'];
    const { status } = spawnSync('pdflatex', [...flags, 'a.tex'], { cwd });
    const log = readFileSync(join(cwd, 'a.log'), 'latin1');
    expect(status, /^!(.*\n){8}/m.exec(log)?.[0]).toBe(0);
    expect(log).not.toContain('Missing character');
    return String(spawnSync('pdftotext', ['-raw', 'a.pdf', '-'], { cwd }).stdout).replace(
      /\s/g,
      '',
    );
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Sets each text in a narrow column, and throws that away. */
function expectAllCompile(texts: string[], writer: LatexWriter) {
  const boxes = texts.map((text) => `\\sbox1{\\parbox{4cm}{${writer.prose(text)}}}\n`);
  compiled(`${slidesOpening('')}${boxes.join('')}\\end{document}\n`);
}

function isSetByPage(text: string): boolean {
  const [, { kind, value }] = partsIn(parseProse(text));
  return !faultInFormula(value, kind === 'display');
}

withTex(
  'every generated formula that the page sets is set on a slide, and so is every symbol',
  () => {
    const random = generator(1);
    const formulas = Array.from({ length: ROUNDS }, () => generatedFormula(random)).filter(
      isSetByPage,
    );
    expect(formulas.length).toBeGreaterThan(0.9 * ROUNDS);
    const symbols = [
      ...[...IN_MATHEMATICS.keys()].map((key) => `\\(a ${key} b_{${key} }\\)`),
      ...[...IN_TEXT.keys()].map((key) => `\\(\\text{a${key} b}\\)`),
    ];
    const writer = new LatexWriter();
    expectAllCompile([...formulas, ...symbols.filter(isSetByPage)], writer);
    expect(writer.warnings).toEqual([]);
  },
);

withTex('what cannot be set is named, and runs no command', () => {
  const unsettable = [
    raw`\input{a}`,
    raw`\href{https://a.org}{b}`,
    raw`\def\a{b}\a`,
    raw`\overgroup{ab}`,
    raw`\color{peachpuff}a`,
    raw`\begin{CD}a @>>> b\end{CD}`,
    `${raw`\sqrt[3]{`.repeat(20)}a${'}'.repeat(20)}`,
    `{${'W'.repeat(2900)}}`,
  ];
  for (const tex of unsettable) {
    const writer = new LatexWriter();
    expect(writer.prose(`$$${tex}$$`)).not.toMatch(/\\(input|href|def|overgroup|sqrt)/);
    expect(writer.warnings).toEqual([expect.stringContaining(tex.slice(0, 12))]);
  }
  const blocks = [
    `${'> - '.repeat(6)}a`,
    `${'1. '.repeat(6)}a`,
    '```\n\\end{frame}\n```',
    `${'|a'.repeat(900)}\n${'|-'.repeat(900)}`,
    '|$$a$$|\n|-|\n|[b] $c \\\\ d$|',
    `$$${'W+'.repeat(1400)}W$$`,
  ];
  expectAllCompile([...unsettable.map((tex) => `$$${tex}$$`), ...blocks], new LatexWriter());
});

withTex("a lesson's slides show what the page shows", async () => {
  const { lesson } = readLesson(readFileSync('../tests/files/lessons/formulas.yaml', 'utf8'));
  const [lane, writer] = [new Lane(), new LatexWriter()];
  const text = compiled(await (await slidesOf(lesson, false, lane, writer)).text());
  expect(writer.warnings).toEqual([]);
  for (const shown of [
    'Thefactor1+2/e',
    'Q1a=bc=d',
    'Q21[p∈H]andl',
    'Q3⌊x/2⌋',
    's.t.x≥1∀s',
    '4.y',
    '5.five6.six',
    '[0,1]x[1,2]y',
    'a–b{c}<>|',
    'methodfactorsplit2lattice1+2/e',
    '≤1.736OPT',
  ]) {
    expect(text).toContain(shown);
  }
  expect(text).not.toMatch(/[\\$]|begin/);
});
