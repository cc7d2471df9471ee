// A variant for each student: what it keeps true, what leaves it as it is, and whose work is whose.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseAddress } from '../../src/address/fragment.ts';
import { packLesson, unpackLesson } from '../../src/teaching/files/packed-lesson.ts';
import { readLesson } from '../../src/teaching/files/yaml.ts';
import { packWork, unpackWork } from '../../src/teaching/format/answers.ts';
import { bytesOf } from '../../src/teaching/format/drawings.ts';
import { screenIds, wholeScreens } from '../../src/teaching/format/lesson.ts';
import { normalId } from '../../src/teaching/format/student.ts';
import { checkScreen } from '../../src/teaching/screens/checking.ts';
import { OffscreenSolver } from '../../src/teaching/screens/offscreen-solver.ts';
import { prepare } from '../../src/teaching/screens/preparing.ts';
import { variantOf } from '../../src/teaching/variants/choosing.ts';
import { drawingOfStamp } from '../../src/teaching/variants/stamps.ts';
import { Lane } from '../../src/worker/lane.ts';
import { drawingJson, Explorer, encodeLink } from '../../wasm/hitseg.js';
import { Storage, Tab } from '../support/tabs.ts';

const frozen = (name: string) => readFileSync(`../tests/frozen/variants-v1/${name}`, 'utf8');
const lessonOf = (yaml: string) => readLesson(yaml).lesson;
const YAML = frozen('lesson.yaml');
const LINK = `lesson=${packLesson(lessonOf(YAML))}`;
const lane = new Lane();
const solver = new OffscreenSolver(lane);

const weightsOf = (drawing) =>
  JSON.parse(new TextDecoder().decode(drawingJson(bytesOf(drawing)))).points.map(
    ({ weight = 1 }) => weight,
  );
const shiftsOf = (drawing) => solver.use(drawing, { title: '' }, (board) => [...board.shifts()]);

test.for(['04-lattice', '05-blocks', '03-lp'])(
  'no variant of the lesson %s has a mistake',
  async (name) => {
    const lesson = lessonOf(readFileSync(`lessons/${name}.yaml`, 'utf8'));
    const variant = await variantOf(lesson, 'ann', lane);
    expect(Object.values(variant.stamps).some((stamp) => stamp.includes(':'))).toBe(true);
    for (const screen of wholeScreens(variant.lesson)) {
      const { faults } = await checkScreen(solver, screen.drawing, screen);
      expect(faults, screen.title).toEqual([]);
    }
  },
);

test('a variant stays the same through typos, labels, and screens that are added or moved', async () => {
  const lesson = lessonOf(YAML);
  const [ring, fixed, weights, row, ladder] = wholeScreens(lesson);
  // As the editor does it: the drawing becomes a link, with the masses and shifts of its run.
  const link = await solver.use(ladder.drawing, { title: '' }, (board) => {
    board.setField('label', 'x', { kind: 'point', index: 3 });
    board.refresh();
    return encodeLink(board.save(0));
  });
  const edited = {
    ...lesson,
    title: 'Another title',
    screens: [
      { title: 'Welcome', drawing: ring.drawing, text: 'Hello, {{a}}.' },
      { ...ladder, drawing: { link }, ask: 'Repair the block of {{x}}.', task: 'repair x' },
      { ...ladder, task: 'repair l', ask: 'And that of {{l}}.', added: 1 },
      row,
      weights,
      { ...ring, ask: 'What does the LP cost?' },
      fixed,
    ],
  };
  for (const student of ['ann', 'bob', '0042']) {
    const before = (await variantOf(lesson, student, lane)).stamps;
    const after = (await variantOf(edited, student, lane)).stamps;
    expect([6, 7, 5, 4, 2].map((id) => after[id])).toEqual([1, 2, 3, 4, 5].map((id) => before[id]));
  }
});

test('a new label leaves the masses as they were given', () => {
  const board = new Explorer();
  board.open(bytesOf(wholeScreens(lessonOf(YAML))[4].drawing));
  const before = board.save(0);
  for (const label of ['x', 'd']) {
    board.setField('label', label, { kind: 'point', index: 3 });
    board.refresh();
  }
  expect(board.save(0)).toEqual(before);
});

test('variants that were handed in are rebuilt, and only for their own ID', async () => {
  const handed = JSON.parse(frozen('handed-in.json'));
  expect(handed).toHaveLength(3);
  for (const { link, drawings } of handed) {
    const address = parseAddress(link);
    const [{ screens }, work] = [unpackLesson(address.lesson), unpackWork(address.answers)];
    for (const [at, screen] of wholeScreens({ title: '', screens }).entries()) {
      const { variant, value } = work.answers[screenIds(screens)[at]];
      const drawing = drawingOfStamp(screen.drawing, work.student, variant);
      expect(weightsOf(drawing)).toEqual(drawings[at].weights);
      if (variant.includes(':')) expect(await shiftsOf(drawing)).toEqual(drawings[at].shifts);
      const judge = (board) => prepare(board, screen).question.judge(value).score;
      expect(await solver.use(drawing, screen, judge)).toBe(1);
      expect(() => drawingOfStamp(screen.drawing, 'other', variant)).toThrow('does not belong');
    }
  }
});

test('an ID is the same however it is typed', () => {
  expect([' S 123\t', 'ｓ１２３', 's\u200b123'].map(normalId)).toEqual(['s123', 's123', 's123']);
  expect(normalId('007')).toBe('007');
});

async function giveId(tab: Tab, student: string) {
  const { takingAs } = await import('../../src/teaching/player/entering.ts');
  tab.page.go({ activity: await takingAs(tab.page.onCanvas.value, student) });
  await tab.wait();
}
const typed = (tab: Tab, id = '1') => tab.notebook.answerTo(id).value?.[0];
const shown = (tab: Tab) => tab.page.shownLesson.value.screens[0].drawing;

test('two IDs on one computer keep their own answers, through a reload and a correction', async () => {
  const storage = new Storage();
  const tab = await Tab.open(storage, LINK);
  expect(tab.page.needsId.value).toBe(true);
  await giveId(tab, 'ann');
  const anns = shown(tab);
  tab.notebook.changeAnswer('1', { value: ['hers'] });
  tab.notebook.changeName('Ann');
  await giveId(tab, 'bob');
  expect([typed(tab), tab.notebook.work.value.name]).toEqual([undefined, undefined]);
  expect(shown(tab)).not.toEqual(anns);
  await tab.reload();
  expect(tab.notebook.student).toBe('bob');
  tab.notebook.changeAnswer('1', { value: ['his'] });
  tab.notebook.startAgain();

  // A new claim that Ann's variant may not meet still leaves her answer on it.
  const stricter = YAML.replace('[lp < opt]', '[lp < opt, weight(a) < weight(b) - 0.5]');
  await tab.follow(`lesson=${packLesson(lessonOf(stricter))}`);
  expect(tab.page.needsId.value).toBe(true);
  await giveId(tab, 'ann');
  expect([typed(tab), tab.notebook.work.value.name, shown(tab)]).toEqual(['hers', 'Ann', anns]);
});

test("a friend's answers do not come along to one's own ID", async () => {
  const { stamps } = await variantOf(lessonOf(YAML), 'ann', lane);
  const answers = { 1: { value: ['hers'], variant: stamps[1] } };
  const tab = await Tab.open(
    new Storage(),
    `${LINK}&answers=${packWork({ student: 'ann', answers })}`,
  );
  expect([tab.notebook.student, typed(tab)]).toEqual(['ann', 'hers']);
  await giveId(tab, 'bob');
  expect(typed(tab)).toBeUndefined();
  await tab.follow(`${LINK}&answers=${packWork({ student: 'bob', answers })}`);
  expect(typed(tab)).toBeUndefined();
});

test('stored work is found again by its ID', async () => {
  const storage = new Storage();
  storage.items = new Map(Object.entries(JSON.parse(frozen('local-storage.json'))));
  const tab = await Tab.open(storage, LINK);
  await giveId(tab, 'å/1');
  expect([typed(tab), tab.notebook.work.value.name]).toEqual(['12', 'Åsa']);
});
