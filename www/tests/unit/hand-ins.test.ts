// Links as mail delivers them, and the course systems' tables.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLesson } from '../../src/teaching/files/yaml.ts';
import { filled, likelyColumn, maximumOf } from '../../src/teaching/marking/gradebook/filling.ts';
import { fileSource } from '../../src/teaching/marking/sources.ts';
import { ALL_RIGHT, ALWAYS_YES, WEEK_5 } from '../support/homework.ts';
import { handIn, marked, marksOf, notesOf } from '../support/marking.ts';

const { lesson } = readLesson(WEEK_5);
const [ada, bo] = [handIn(lesson, 'Åsa Ek', ALL_RIGHT), handIn(lesson, 'Bo Li', ALWAYS_YES)];
const mail = (name: string) => readFileSync(`tests/mail/${name}`, 'utf8');

test('each sample mail gives one row, and so do all of them together', async () => {
  const key = readLesson(mail('homework.yaml')).lesson;
  const texts = readdirSync('tests/mail')
    .filter((name) => name.endsWith('.txt'))
    .map(mail);
  expect(texts).toHaveLength(5);
  for (const text of [...texts, texts.join('\n')]) {
    const result = await marked(key, text);
    expect([marksOf(result), result.rows[0].handIns.length], text).toEqual([['1 / 1'], 1]);
  }
});

const broken = (text: string, width: number, sign: string) =>
  text.replace(new RegExp(`.{${width}}(?=.)`, 'g'), `$&${sign}`);
const safe = (link: string) =>
  `https://eur03.safelinks.protection.outlook.com/?url=${encodeURIComponent(link)}&data=05%7C02&reserved=0`;
const FILTERS = {
  none: (link: string) => link,
  safe,
  safeTwice: (link: string) => safe(safe(link)),
  escapedSign: (link: string) => safe(link.replace('#', '%23')),
  google: (link: string) =>
    `https://www.google.com/url?q=${link.replace(/[#&=]/g, encodeURIComponent)}&source=gmail`,
  proofpoint1: (link: string) =>
    `https://urldefense.proofpoint.com/v1/url?u=${encodeURIComponent(link)}&k=abc%3D&r=x`,
  proofpoint2: (link: string) => {
    const hex = (sign: string) => `-${sign.charCodeAt(0).toString(16).toUpperCase()}`;
    return `https://urldefense.proofpoint.com/v2/url?u=${link.replace(/[^a-z\d./]/gi, hex).replaceAll('/', '_')}&d=DwMF&c=x`;
  },
  proofpoint3: (link: string) => {
    const signs = Buffer.from(link.match(/[#%]/g).join('')).toString('base64url');
    return `https://urldefense.com/v3/__${link.replace(/[#%]/g, '*')}__;${signs}!!Ab!cD$`;
  },
  both: (link: string) => FILTERS.proofpoint3(safe(link)),
  reversed: (link: string) => safe(FILTERS.proofpoint3(link)),
};
const quotedPrintable = (text: string) =>
  text.replaceAll('=', '=3D').replace(/(?:=3D|[^=\n]){70}(?=.)/g, '$&=\n');
const PROGRAMS = {
  plain: (link: string) => `Hello,\n\nHere it is: ${link}. Thanks!\nAsa\nhttps://example.org/#me`,
  wrapped: (link: string) => `<${broken(link, 72, '\n')}>\nAsa`,
  signed: (link: string) => `${broken(link, 76, '\r\n')}\r\nThanks\r\nAsa`,
  quoted: (link: string) => `> > ${broken(link, 64, '\n> > ')}\n>\n> Asa`,
  spaced: (link: string) => broken(link, 80, ' '),
  html: (link: string) =>
    `<p><a href="${link.replaceAll('&', '&amp;')}">${broken(link, 30, '<wbr>').replaceAll('&', '&amp;')}</a></p>`,
  shortened: (link: string) => `<a href="${link}">${link.slice(0, 70)}…</a>`,
  markdown: (link: string) => `[${link}](${link})`,
  printable: (link: string) => quotedPrintable(`Hi\n\nIt is at ${link}\n<a href="${link}">it</a>`),
  base64: (link: string) =>
    `Content-Transfer-Encoding: base64\n\n${broken(Buffer.from(`Hi\r\n${link}\r\n`).toString('base64'), 76, '\n')}\n\n--end`,
};

test.for(Object.entries(PROGRAMS))('links survive every filter, sent as %s', async ([, send]) => {
  for (const [name, filter] of Object.entries(FILTERS)) {
    const result = await marked(lesson, `${send(filter(ada))}\n\n${send(filter(bo))}`);
    const found = result.rows.map(({ name, handIns }) => [name, handIns.length]);
    expect([name, found, notesOf(result)]).toEqual([
      name,
      [
        ['Åsa Ek', 1],
        ['Bo Li', 1],
      ],
      ['', ''],
    ]);
  }
});

test('wherever a line breaks, two links in a row stay two', async () => {
  for (let width = 40; width < 100; width++) {
    const pasted = [ada, bo].map((link) => broken(link, width, '\n')).join('\n');
    expect([width, marksOf(await marked(lesson, pasted))]).toEqual([width, ['4 / 4', '1 / 4']]);
  }
});

test('what looks like a hand-in and cannot be read is listed', async () => {
  const pasted = [
    `Cut ${ada.slice(0, -9)}`,
    `Early ${bo.slice(0, 200)}`,
    `Bare ${ada.split('&')[0]}`,
    `Headless ${bo.slice(200)}`,
    'Hidden https://protect-eu.mimecast.com/s/AbCd?domain=example.edu',
    'Page https://maths.example.edu/hitseg/',
  ];
  const { rows } = await marked(lesson, pasted.join('\n'));
  expect(rows.map(({ name, script, notes }) => [name, script, notes.length])).toEqual(
    pasted.map((line) => [line.split(' ')[0], undefined, 1]),
  );
});

async function givenBack(table: Buffer, ...more: string[]) {
  const result = await marked(lesson, await fileSource(new Blob([table]), 'table.csv'), ...more);
  const { gradebook, rows } = result;
  const column = likelyColumn(gradebook, 'Week 5');
  const target = { column, outOf: maximumOf(gradebook, column) ?? 4 };
  return { ...result, bytes: Buffer.from(filled(gradebook, rows, target, 'Week 5')) };
}

const moodle = (first: string, second: string) =>
  [
    'Identifier,"Full name","Email address",Status,Grade,"Maximum Grade","Grade can be changed","Last modified (submission)","Online text","Last modified (grade)","Feedback comments"',
    `"Participant 71","Åsa Ek",ek@example.edu,"Submitted for grading",${first},10.00,Yes,"Monday, 5 October 2026, 9:41 AM","<p>Hi,\n<a href=""${ada.replace('&', '&amp;')}"">mine</a></p>",-,`,
    '"Participant 72","Cy Ng",ng@example.edu,"No submission",,10.00,Yes,-,,-,"=1+1"',
    `"Participant 73","Bo Li",li@example.edu,"Submitted for grading",${second},10.00,Yes,-,${bo},-,`,
    '"Participant 74","Di Oz",oz@example.edu,"Submitted for grading",7.00,10.00,Yes,-,"<p>See the file</p>",-,',
    '',
  ].join('\r\n');

test.for([
  ['UTF-8', (text: string) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text: string) => Buffer.from(text, 'latin1')],
])("Moodle's worksheet in %s comes back with only its grades changed", async ([, saved]) => {
  const result = await givenBack(saved(moodle('', '')));
  expect(result.bytes).toEqual(saved(moodle('10', '2.5')));
  expect(result.rows.map(({ name }) => name)).toEqual(['Åsa Ek', 'Bo Li', 'Di Oz']);
  expect(notesOf(result)).toEqual(['', '', 'There is no link in “See the file”.']);
});

const canvas = (
  first: string,
  second: string,
) => `Student,ID,SIS User ID,SIS Login ID,Section,Week 4 (11),Week 5 (12),Current Score
,,,,,,Manual Posting,
    Points Possible,,,,,4.00,20.00,(read only)
"Li, Bo",1,007,li@example.edu,A,3.00,${second},75.00
"Ng, Cy",2,008,ng@example.edu,A,,EX,
"Ek, Asa",3,009,ek@example.edu,A,4.00,${first},100.00
`;
const form = (heading = '', ...marks: string[]) =>
  [
    `"Timestamp","Username","Your link"${heading}`,
    `"2026/10/05 9:00:00","ek@example.edu","${bo}"${marks[0] ?? ''}`,
    `"2026/10/05 9:05:00","li@example.edu","${handIn(lesson, 'B', ALWAYS_YES)}"${marks[1] ?? ''}`,
    `"2026/10/05 9:10:00","ek@example.edu","${ada}"${marks[2] ?? ''}`,
  ].join('\n');

test("Canvas's gradebook takes the marks of pasted links, or of a form's responses", async () => {
  for (const links of [`${ada}\n${bo}`, form()]) {
    const { bytes } = await givenBack(Buffer.from(canvas('', '')), links);
    expect(bytes.toString()).toBe(canvas('20', '5'));
  }
});

test("a form's responses get a new column, and a repeat gets no second mark", async () => {
  const { bytes } = await givenBack(Buffer.from(form()));
  expect(bytes.toString()).toBe(form(',"Week 5"', ',', ',1', ',4'));
});

test('a table with semicolons gets decimal commas, and one link in two rows is pointed out', async () => {
  const table = (mark: string) =>
    `Link;Name;Bewertung;Bestwertung\n${bo};Bo Li;${mark};10,00\n${bo};Cy Ng;${mark};10,00\n`;
  const result = await givenBack(Buffer.from(table('')));
  expect(result.bytes.toString()).toBe(table('2,5'));
  expect(notesOf(result)[0]).toBe('The same link as Cy Ng (row 3).');
});

test("a damaged link takes nobody's row, and an ID under another name is pointed out", async () => {
  const links = [`Bo Li ${bo.slice(0, -9)}`, bo, `Cy Ng ${ada.slice(0, -9)}`];
  const mistyped = `009 ${handIn(lesson, 'Di Oz', ALL_RIGHT)}`;
  const result = await givenBack(Buffer.from(canvas('', '')), [...links, mistyped].join('\n'));
  expect(result.rows.map(({ person }) => person?.name)).toEqual([
    undefined,
    'Li, Bo',
    'Ng, Cy',
    'Ek, Asa',
  ]);
  expect(notesOf(result)[3]).toBe('The mark goes to Ek, Asa, who has this ID in the table.');
  expect(result.bytes.toString()).toBe(canvas('20', '5'));
});
