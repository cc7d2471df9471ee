import { readdirSync, readFileSync } from 'node:fs';
import { strFromU8, strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { packLesson, unpackLesson } from '../../src/teaching/files/packed-lesson.ts';
import { readLesson, writeLesson } from '../../src/teaching/files/yaml.ts';
import { packWork, unpackWork } from '../../src/teaching/format/answers.ts';
import { placeOfScreen, screenIds } from '../../src/teaching/format/lesson.ts';
import { packText, unpackText } from '../../src/teaching/format/packed-text.ts';
import { parseProse, partsIn } from '../../src/ui/prose/parse.ts';
import * as wasm from '../../wasm/hitseg.js';
import { HOMEWORK, RING } from '../support/lesson-texts.ts';
import { generator } from '../support/random.ts';

const ROUNDS = Number(process.env.HITSEG_FUZZ_ROUNDS) || 1500;
const EVERY_KEY = readFileSync('../tests/frozen/lessons-v1/lesson.yaml', 'utf8');
const SHIPPED = readdirSync('lessons').map((name) => readFileSync(`lessons/${name}`, 'utf8'));

const PIECES =
  String.raw`[ ] { } : - , # &a *a ! !!binary | > " ' $ $$ [[ ]] {{ }} \ ** ( ) null 1e999 -1 __proto__ constructor é --- <<`
    .split(' ')
    .concat('\n', '\n  ', '\t', '\0', ': ');

function mutated(text: string, random: (below: number) => number): string {
  for (let changes = 1 + random(3); changes > 0; changes--) {
    const [at, from] = [random(text.length), random(text.length)];
    const put = [PIECES[random(PIECES.length)], '', text.slice(from, from + random(40))][random(3)];
    text = text.slice(0, at) + put + text.slice(at + random(2) * random(12));
  }
  return text;
}

test('every lesson that ships comes back whole from its file and from its link', () => {
  for (const source of [...SHIPPED, EVERY_KEY]) {
    const { lesson } = readLesson(source);
    expect(readLesson(writeLesson(lesson)).lesson).toEqual(lesson);
    expect(unpackLesson(packLesson(lesson))).toEqual(lesson);
  }
});

test('text that looks like something else stays as it was typed', () => {
  const texts = [
    '1.10',
    'null',
    'no',
    ' a\n\n  b ',
    '- a: #b',
    '[[lp]]',
    '*a',
    '\t"\\',
    '\u2028😀\x07',
    '',
  ];
  const screens = texts.map((text) => ({ title: text, text, drawing: { example: 'gap' } }));
  expect(readLesson(writeLesson({ title: '~', screens })).lesson).toEqual({ title: '~', screens });
  const grid = readLesson('title: a\nscreens: [{title: b, drawing: {grid: 1.10, segments: ab}}]');
  expect(grid.lesson.screens[0].drawing).toMatchObject({ grid: '1.10' });
});

test('a screen with an id leaves the others their numbers', () => {
  const screens = [{}, { id: 'new' }, {}, { id: '5' }, {}, {}, {}].map((own) => ({
    title: '',
    ...own,
  }));
  expect(screenIds(screens)).toEqual(['1', 'new', '2', '5', '3', '4', '6']);
  const places = [undefined, '2', 'new', '5', '99', 'gone'].map((id) => placeOfScreen(screens, id));
  expect(places).toEqual([0, 2, 1, 3, 6, 0]);
});

test('ten screens with five drawings of 20 points fit 4,000 characters', () => {
  const random = generator(12);
  const drawn = () => {
    const places = Array.from({ length: 36 }, (_, at) => [at % 6, Math.floor(at / 6)]);
    while (places.length > 20) places.splice(random(places.length), 1);
    const points = places.map(([x, y]) => ({ x, y, weight: 1 + random(9) }));
    const segments = places.flatMap((from, at) =>
      [0, 1].flatMap((axis) => {
        const to = places.slice(at + 1).filter((other) => other[axis] === from[axis])[random(2)];
        return to ? [{ from, to }] : [];
      }),
    );
    const board = new wasm.Explorer();
    board.open(wasm.listedDrawing(JSON.stringify({ points, segments }), {}));
    board.accept(wasm.solveDrawing(board.save(0)));
    return { link: wasm.encodeLink(board.screenDrawing()) };
  };
  // Real prose: 300 characters for each screen, none of it repeated.
  const prose = readFileSync('../docs/algorithms.md', 'utf8')
    .replace(/^[|#].*|\s+/gm, ' ')
    .replace(/ +/g, ' ');
  const screens = Array.from({ length: 10 }, (_, at) => ({
    title: prose.slice(3000 + 20 * at, 3020 + 20 * at),
    ...(at % 2
      ? { ask: 'Find the cheapest hitting set.', task: 'cheapest' }
      : { drawing: drawn(), step: 'lp' }),
    text: prose.slice(300 * at, 300 * at + 300),
  }));
  const link = `https://example.org/hitseg/#lesson=${packLesson({ title: 'Week 3', screens })}`;
  expect(link.length).toBeLessThanOrEqual(4000);
});

test('a file past a limit is refused, with the limit and the line', () => {
  const screen = `  - { title: a, drawing: ${RING} }\n`;
  const bomb = Array.from(
    { length: 9 },
    (_, at) => `k${at + 1}: &k${at + 1} [${`*k${at}, `.repeat(9)}]`,
  );
  for (const [text, message] of [
    ['#'.repeat(2_000_001), /more than 2,000,000 bytes/],
    [`title: a\nscreens: ${'['.repeat(100_000)}`, /line 2: .*16 levels/],
    [`title: a\nscreens:\n${'- '.repeat(100_000)}`, /line 3: .*16 levels/],
    [`title: a\nscreens: [${'a,'.repeat(200_000)}]`, /line 2: .*150,000 words/],
    [Array.from({ length: 9000 }, (_, at) => `k${at}: a`).join('\n'), /line 10\d: .*100 keys/],
    [`k0: &k0 a\n${bomb.join('\n')}`, /line 2: its aliases repeat too much/],
    [`title: &a a\nscreens: [${'*a, '.repeat(201)}]`, /line 2: .*200 aliases/],
    ['title: a\nscreens: &a [*a]', /line 2, screen 1/],
    [`title: a\nscreens:\n${screen.repeat(101)}`, /line 2, screens: .*100 entries/],
    [`${HOMEWORK}    text: ${'a'.repeat(10_001)}`, /line 18, screen 3, text: .*10,000 characters/],
    [`${HOMEWORK}    number: lp`, /line 15, screen 3, choices: .*already has a number/],
  ] as const) {
    expect(() => readLesson(text)).toThrow(message);
  }
  const shared = readLesson(`title: a\nscreens:\n  - &s { title: b, drawing: ${RING} }\n  - *s`);
  expect(shared.lesson.screens).toHaveLength(2);
  expect(() => unpackLesson(packText(new Uint8Array(60_000_000)))).toThrow(
    /more than 2,000,000 bytes/,
  );
  expect(() => unpackWork(packText(new Uint8Array(200_001)))).toThrow(/more than 200,000 bytes/);
});

test('fuzzing: a file is read and written again, or refused with its line', () => {
  const random = generator(1);
  let read = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const text = mutated(round % 2 ? EVERY_KEY : HOMEWORK, random);
    let lesson: ReturnType<typeof readLesson>['lesson'];
    try {
      ({ lesson } = readLesson(text));
    } catch (error) {
      expect(error.message, text).toMatch(/^line [1-9]\d*[,:] /);
      expect(error.message, text).not.toMatch(/undefined|Invalid type|\[object/);
      continue;
    }
    read++;
    expect(readLesson(writeLesson(lesson)).lesson, text).toEqual(lesson);
  }
  expect(read).toBeGreaterThan(ROUNDS / 20);
});

test('fuzzing: a damaged link is refused or reads the same, and a forged one is checked', () => {
  const random = generator(2);
  const { lesson } = readLesson(EVERY_KEY);
  const work = { name: 'Åsa', answers: { 1: { value: [0, 1, '3/4'], state: 'checked' as const } } };
  for (const [packed, unpack, whole] of [
    [packLesson(lesson), unpackLesson, lesson],
    [packWork(work), unpackWork, work],
  ] as const) {
    const inside = strFromU8(unpackText(packed, 1e6), true);
    const attempt = (text: string) => {
      try {
        return unpack(text);
      } catch (error) {
        expect(error.message, text).toMatch(/^the (packed lesson|lesson's link|link's part)/);
        expect(error.message, text).not.toMatch(/undefined|unreachable|Cannot|Invalid type/);
        return undefined;
      }
    };
    for (let round = 0; round < ROUNDS; round++) {
      expect(attempt(mutated(packed, random)) ?? whole).toEqual(whole);
      const forged = attempt(packText(strToU8(mutated(inside, random), true)));
      if (forged && 'screens' in forged)
        expect(readLesson(writeLesson(forged)).lesson).toEqual(forged);
    }
  }
});

test('fuzzing: prose never fails, and links only to the web and to lessons', () => {
  const random = generator(3);
  const sample =
    '# a\n\n- **b** *c* `d` $e$ [[f]] {{$g$|h}}\n  1. [i](https://j) [k](javascript:l) <data:m> [n](#lesson=o)\n\n$$p$$';
  const kinds = new Set(partsIn(parseProse(sample)).map(({ kind }) => kind));
  expect(kinds.size).toBe(13);
  const nasty = ['[', '*', '$a', '{{', '- ', '[a](', '{{$|'].map((piece) => piece.repeat(2400));
  for (const text of [...nasty, ...Array.from({ length: ROUNDS }, () => mutated(sample, random))]) {
    const links = partsIn(parseProse(text)).filter(({ kind }) => kind === 'link');
    for (const { value } of links) expect(value, text).toMatch(/^(https?:\/\/|#lesson=)/);
  }
});

test('the frozen link and the frozen file hold the same lesson', () => {
  const packed = readFileSync('../tests/frozen/lessons-v1/packed.txt', 'utf8').trim();
  expect(writeLesson(unpackLesson(packed))).toBe(writeLesson(readLesson(EVERY_KEY).lesson));
});
