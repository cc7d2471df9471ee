import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { packWork } from '../../src/teaching/format/answers.ts';
import * as wasm from '../../wasm/hitseg.js';
import { button, downloaded, openText } from '../support/canvas.ts';
import { ALL_RIGHT, ALWAYS_YES, WEEK_5 } from '../support/homework.ts';
import { editLesson, field, marksFor, openLesson, sharedLink } from '../support/lessons.ts';
import { expect, expectAccessible, open, solved, test } from '../support/page.ts';
import { generator } from '../support/random.ts';

test.use({ actionTimeout: 20_000 });

function handIn(link: string, name: string, values: unknown[][]): string {
  const answers = Object.fromEntries(values.map((value, at) => [at + 1, { value }]));
  return `${link}&answers=${packWork({ name, answers })}`;
}

async function openScreen(page: Page, number: number) {
  await page
    .locator('.screen-list li button')
    .nth(number - 1)
    .click();
  await solved(page);
}

test('a lesson is edited in every way between sharing and marking', async ({ page, context }) => {
  test.slow();
  await editLesson(page, WEEK_5);
  const link = await sharedLink(page);
  const links = [handIn(link, 'Ada', ALL_RIGHT), handIn(link, 'Bo', ALWAYS_YES)];
  const expectMarks = async (...marks: string[]) => {
    const rows = await marksFor(page, links.join('\n'));
    expect(rows.map((row) => [row[1], row.at(-1)])).toEqual(marks.map((mark) => [mark, '']));
    await expect(page.getByTestId('doubt')).toHaveCount(0);
    await page.keyboard.press('Escape');
  };

  await field(page, 'Text').fill('Here is an odd cycle through ');
  await button(page, 'Point at').first().click();
  await page.getByTestId('lesson-editor').getByRole('button', { name: 'a', exact: true }).click();
  await button(page, 'Use these').click();
  await expect(field(page, 'Text')).toHaveValue(/\{\{a\}\}/);
  await button(page, 'To the end').click();
  await button(page, 'New shifts').click();
  await expectMarks('4 / 4', '1 / 4');

  await openScreen(page, 3);
  await field(page, 'Option A').fill('Yes, it certainly is');
  await button(page, 'Move it down').click();
  await expectMarks('4 / 4', '1 / 4');

  // One more student has the new link, in which the last two questions are swapped.
  links.push(handIn(await sharedLink(page), 'Cy', [ALL_RIGHT[0], ['5'], [1], [0]]));
  await openScreen(page, 2);
  await field(page, 'Question').fill('What does the LP cost?');
  await field(page, 'Right answer').fill('opt');
  await expectMarks('3 / 4', '2 / 4', '4 / 4');

  await openScreen(page, 4);
  await button(page, 'Delete the screen').click();
  await expect(page.getByRole('dialog')).toContainText('cannot be marked');
  await button(page, 'Keep it as it is').click();
  await button(page, 'Delete the screen').click();
  await button(page, 'Change it anyway').click();
  await button(page, 'New screen').click();
  await field(page, 'Kind of question').selectOption({ label: 'A number' });
  await page.reload();
  await expectMarks('2 / 3', '1 / 3', '3 / 3');

  await marksFor(page, links.join('\n'));
  await expect(page.getByRole('dialog')).toContainText('Question 4 is left out');
  await button(page, 'Questions and mistakes').click();
  await expectAccessible(page);
  await field(page, 'Points for question 1').fill('3');
  await page.getByLabel('Leave it out').nth(1).check();
  const opening = context.waitForEvent('page');
  await page.getByRole('link', { name: '1 hit everything, but for 6 against 5' }).click();
  const lecture = await opening;
  await expect(lecture.getByTestId('feedback')).toContainText('at a cost of 6');
  await button(lecture, 'Present').click();
  await expect(lecture.getByTestId('feedback')).toContainText('at a cost of 6');
  await button(page, 'Students').click();
  await expect(page.locator('[data-testid=marks] tbody td:nth-child(2)')).toHaveText([
    '4 / 4',
    '0 / 4',
    '4 / 4',
  ]);
});

const VARIED = `title: Week 6
hints: false
solutions: false
variants: true
screens:
  - title: Whole points
    drawing: { grid: 1.2.2 ..... 2...2, segments: ab bc de ad ce }
    ask: Find the cheapest hitting set.
    task: cheapest
    points: 3
  - title: Its cost
    ask: What does it cost?
    number: opt
`;

/** Every hitting set with its cost, from the cheapest up, by trying all sets of points. */
function hittingSets({ points, segments }) {
  const isOn = ({ x, y }, { from, to }) =>
    (x - from[0]) * (x - to[0]) <= 0 && (y - from[1]) * (y - to[1]) <= 0;
  const sets = Array.from({ length: 2 ** points.length }, (_, bits) => {
    const value = points.map((_, at) => (bits >> at) & 1);
    const picked = points.filter((_, at) => value[at]);
    const hits = segments.every((segment) => picked.some((point) => isOn(point, segment)));
    return { value, hits, cost: picked.reduce((sum, { weight = 1 }) => sum + weight, 0) };
  });
  return sets.filter(({ hits }) => hits).sort((a, b) => a.cost - b.cost);
}

test('120 students go through their variants, a gradebook and back', async ({ page }) => {
  await open(page);
  await openText(page, 'week-6.yaml', VARIED);
  await expect(page).toHaveTitle(/Week 6/);
  const link = await sharedLink(page);

  wasm.initSync({ module: readFileSync('wasm/hitseg_bg.wasm') });
  const base = wasm.sketchDrawing('1.2.2 ..... 2...2', 'ab bc de ad ce', '', '', { seed: 1 });
  const needs = [
    { kind: 'task', task: 'cheapest' },
    { kind: 'number', key: 'opt', traps: [] },
  ].map((asked) => ({
    ...{ drawing: wasm.encodeLink(base), claims: [], numbers: [], names: [], steps: [], asked },
    ...{ keepsWeights: false, keepsShifts: false, added: 0 },
  }));
  const random = generator(18);
  const optima = new Set();
  const students = Array.from({ length: 120 }, (_, at) => {
    const student = `s${2600 + at}`;
    const stamps = wasm.chooseVariants(student, needs).map(({ stamp }) => stamp);
    const [first, second] = stamps.map((stamp) => {
      const drawing = wasm.decodeLink(wasm.restoreVariant(base, student, stamp));
      return hittingSets(JSON.parse(strFromU8(wasm.drawingJson(drawing))));
    });
    optima.add(second[0].cost);
    const [set, cost] = [first[random(3)], second[random(2)].cost];
    const answers = {
      1: { value: set.value, variant: stamps[0] },
      2: { value: [String(cost)], variant: stamps[1] },
    };
    const points = 3 * Number(set.cost === first[0].cost) + Number(cost === second[0].cost);
    return { id: student, work: { name: `Student ${at}`, student, answers }, grade: 25 * points };
  });
  expect(optima.size).toBeGreaterThan(3);
  // One hands in nothing, one a friend's link, and one a friend's answers under their own ID.
  const friend = students.find(({ grade }, at) => at > 10 && grade === 100);
  Object.assign(students[3], { work: undefined, grade: '' });
  Object.assign(students[5], { work: { ...friend.work, name: 'Student 5' }, grade: 100 });
  Object.assign(students[7], { work: { ...friend.work, student: students[7].id }, grade: 0 });

  const worksheet = (isMarked: boolean) => {
    const rows = students.map(({ id, work, grade }, at) => {
      const text = work ? `"<p>${link}&amp;answers=${packWork(work)}</p>"` : '';
      return `"Participant ${at}","Student ${at}",${id},${id}@example.edu,${isMarked ? grade : ''},100.00,${text},-`;
    });
    const head = `Identifier,"Full name","ID number","Email address",Grade,"Maximum Grade","Online text","Last modified (grade)"`;
    return `\ufeff${[head, ...rows].join('\r\n')}\r\n`;
  };
  await openText(page, 'Grades-Week 6.csv', worksheet(false));
  const rows = page.getByTestId('marks').locator('tbody tr');
  await expect(rows).toHaveCount(119, { timeout: 60_000 });
  const file = await downloaded(page, () => button(page, 'Download the table').click());
  expect(file.toString()).toBe(worksheet(true));
  await page.getByLabel('Show only the 3 with a note').check();
  await expect(rows).toContainText([
    /Student 5.*The same student ID as.*is not the one in their row/,
    /Student 7.*does not belong to their ID/,
    /The same student ID as Student 5/,
  ]);
  await expectAccessible(page);
});

test("a form's workbook comes back as a workbook, with one more column", async ({ page }) => {
  await openLesson(page, WEEK_5);
  const link = await sharedLink(page);
  const cells = [
    ['ID', 'Start time', 'Email', 'Name', 'Your link'],
    [1, 46300.41, 'ada@example.edu', 'Ada', handIn(link, 'Ada', ALL_RIGHT)],
    [2, 46300.52, 'bo@example.edu', 'Bo', handIn(link, 'Bo', ALWAYS_YES)],
  ];
  const cell = (value: string | number, reference: string) =>
    typeof value === 'number'
      ? `<c r="${reference}"><v>${value}</v></c>`
      : `<c r="${reference}" t="inlineStr"><is><t>${value.replace('&', '&amp;')}</t></is></c>`;
  const sheetData = (rows: (string | number)[][]) =>
    rows
      .map(
        (row, at) =>
          `<row r="${at + 1}">${row.map((value, column) => cell(value, 'ABCDEF'[column] + (at + 1))).join('')}</row>`,
      )
      .join('');
  const parts = unzipSync(readFileSync('../tests/files/workbooks/plain.xlsx'));
  const path = 'xl/worksheets/sheet1.xml';
  const sheet = strFromU8(parts[path]).replace(
    /(?<=<sheetData>).*(?=<\/sheetData>)/s,
    sheetData(cells),
  );
  await openText(
    page,
    'Responses.xlsx',
    Buffer.from(zipSync({ ...parts, [path]: strToU8(sheet) })),
  );
  const back = unzipSync(await downloaded(page, () => button(page, 'Download the table').click()));
  const marks = ['Week 5', 4, 1];
  expect(strFromU8(back[path])).toContain(sheetData(cells.map((row, at) => [...row, marks[at]])));
  expect({ ...back, [path]: '' }).toEqual({ ...parts, [path]: '' });
});
