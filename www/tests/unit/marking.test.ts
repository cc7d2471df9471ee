// A lesson is edited between sharing and marking, in the editor or by hand.
import { beforeEach, describe, expect, test } from 'vitest';
import { decide, sharingOf } from '../../src/storage/marking.ts';
import { lossIn } from '../../src/teaching/editor/losses.ts';
import {
  firstIdentified,
  identified,
  sharedVersions,
  versionOf,
} from '../../src/teaching/files/identities.ts';
import { packLesson, unpackLesson } from '../../src/teaching/files/packed-lesson.ts';
import { readLesson, writeLesson } from '../../src/teaching/files/yaml.ts';
import { packWork } from '../../src/teaching/format/answers.ts';
import { wholeScreens } from '../../src/teaching/format/lesson.ts';
import { mistakesIn } from '../../src/teaching/marking/mistakes.ts';
import { variantOf } from '../../src/teaching/variants/choosing.ts';
import { Lane } from '../../src/worker/lane.ts';
import { ALL_RIGHT, ALWAYS_YES, WEEK_5 } from '../support/homework.ts';
import { handIn, marked, marksOf, notesOf } from '../support/marking.ts';

const { lesson: file } = readLesson(WEEK_5);
const inEditor = { ...file, screens: firstIdentified(file) };
const classOn = (lesson) =>
  `${handIn(lesson, 'Ada', ALL_RIGHT)}\n${handIn(lesson, 'Bo', ALWAYS_YES)}`;

/** It goes through its file, as a lesson may at any time. */
function edited(lesson, edit) {
  const screens = wholeScreens(lesson).map((screen) => structuredClone(screen));
  const copy = { ...lesson, screens };
  edit(screens, copy);
  return readLesson(writeLesson(copy)).lesson;
}

function afterSharing(lesson) {
  decide(sharingOf(versionOf(lesson)), 'yes');
  const shared = sharedVersions(lesson);
  decide(sharingOf(versionOf(lesson)), '');
  return { ...lesson, shared };
}

function reply({ doubts: [[doubt]] }, words: string) {
  decide(doubt.subject, doubt.replies.find(([, reply]) => reply.includes(words))[0]);
}

beforeEach(() => {
  for (const key of Object.keys(localStorage)) decide(key.replace('hitseg.marking.1.', ''), '');
});

const SAME = ['4 / 4', '1 / 4'];
const swapKey = ({ choices: [yes, no] }) => ([yes.correct, no.correct] = [no.correct, yes.correct]);
const EDITS = {
  'a typo in an option': [(s) => (s[2].choices[0].say = 'Yes, it is.'), SAME],
  'a typo in the text': [(s) => (s[0].text = 'Here is an odd cycle.'), SAME],
  'a typo in a question': [(s) => (s[1].ask = 'What does the LP cost?'), SAME],
  'a new title for a screen': [(s) => (s[1].title = 'The relaxation'), SAME],
  'other shifts': [(s) => s.map(({ drawing }) => (drawing.shifts = '0.1 0.9')), SAME],
  'options in another order': [(s) => s[2].choices.reverse(), SAME],
  'a corrected key of a choice': [(s) => swapKey(s[3]), ['3 / 4', '2 / 4']],
  'a corrected key of a number': [(s) => (s[1].number = 'opt'), ['3 / 4', '2 / 4']],
  'the first yes or no deleted': [(s) => s.splice(2, 1), ['3 / 3', '0 / 3']],
  'the second yes or no deleted': [(s) => s.splice(3, 1), ['3 / 3', '1 / 3']],
  'both of them swapped': [(s) => s.push(...s.splice(2, 1)), SAME],
  'an unfinished number': [(s) => s.push({ title: '', number: '', ask: '' }), SAME],
  'an unfinished choice': [
    (s) => s.push({ title: '', ask: '', choices: [{ say: '', correct: true }, { say: '' }] }),
    SAME,
  ],
  'other points': [(s) => ([s[0].points, s[1].points] = [2.5, 0]), ['4.5 / 4.5', '1 / 4.5']],
};

describe.for([
  ['in the editor', inEditor, afterSharing(inEditor)],
  ['in the editor, after links without identities', file, inEditor],
  ['by hand', file, file],
])('edited %s', ([, shared, own]) => {
  test.for(Object.entries(EDITS))('%s', async ([, [edit, expected]]) => {
    const result = await marked(edited(own, edit), classOn(shared));
    expect([marksOf(result), notesOf(result), result.doubts]).toEqual([expected, ['', ''], []]);
  });
});

test('old and new links are marked in one pass', async () => {
  const now = edited(afterSharing(inEditor), (s) => {
    s.reverse();
    s[0].choices.reverse();
    s[0].choices[1].say = 'Certainly';
    s[2].ask = "Work out the relaxation's value.";
  });
  const late = handIn(now, 'Cy', [[0], [1], ['4.5'], [1, 0, 1, 0, 1]]);
  const result = await marked(now, `${classOn(inEditor)}\n${late}`);
  expect([marksOf(result), notesOf(result)]).toEqual([
    [...SAME, '3 / 4'],
    ['', '', ''],
  ]);
});

test('options that were reordered by typing them again are followed by their words', async () => {
  const now = edited(
    inEditor,
    ([
      ,
      ,
      {
        choices: [a, b],
      },
    ]) => {
      [a.say, b.say, a.correct, b.correct] = [b.say, a.say, undefined, true];
    },
  );
  expect(marksOf(await marked(now, classOn(inEditor)))).toEqual(SAME);
});

test('a duplicated screen is a new question, which nobody was asked', async () => {
  const own = afterSharing(inEditor);
  const screens = identified(own.screens.toSpliced(3, 0, own.screens[2]));
  expect(new Set(screens.map(({ uid }) => uid)).size).toBe(5);
  const result = await marked({ ...own, screens }, classOn(inEditor));
  expect(result.rows[0].script.cells.map(({ standing }) => standing)).toEqual([
    ...['right', 'right', 'right', 'not asked', 'right'],
  ]);
  expect([marksOf(result), notesOf(result)[0]]).toEqual([SAME, 'Their link lacks question 4.']);
});

test('an identity that was copied by hand does not take the answers', async () => {
  const now = edited(inEditor, (s) => {
    s.splice(2, 0, { ...structuredClone(s[2]), ask: 'Is the LP below zero?' });
    swapKey(s[2]);
  });
  const { cells } = (await marked(now, classOn(inEditor))).rows[0].script;
  expect(cells.map(({ words }) => words)).toEqual(['a, c, d', '9/2', '', 'A', 'B']);
});

test('what is not certain is asked once, and no mark is given until then', async () => {
  const now = edited(file, (s) => {
    s.splice(2, 1);
    s[2].ask = 'Is the LP beyond the optimum?';
  });
  const asked = await marked(now, classOn(file));
  expect(marksOf(asked)).toEqual(['? / 3', '? / 3']);
  expect(asked.doubts.map(([, students]) => students)).toEqual([2, 2]);
  reply({ doubts: asked.doubts.filter(([{ words }]) => words.includes('above')) }, 'beyond');
  expect(marksOf(await marked(now, classOn(file)))).toEqual(['3 / 3', '0 / 3']);
});

test('another question typed over an old one does not get its answers unasked', async () => {
  const now = edited(inEditor, (s) => {
    s[2].ask = 'Is the LP below 4?';
    swapKey(s[2]);
  });
  const asked = await marked(afterSharing(now), classOn(inEditor));
  expect(marksOf(asked)).toEqual(['? / 4', '? / 4']);
  reply(asked, 'None');
  const { cells } = (await marked(now, classOn(inEditor))).rows[0].script;
  expect(cells[2].words).toBe('');
});

test('an option that was rewritten by hand is asked about', async () => {
  const now = edited(file, (s) => (s[3].choices[1].say = 'Never'));
  const asked = await marked(now, classOn(file));
  expect(marksOf(asked)).toEqual(['? / 4', '1 / 4']);
  reply(asked, 'Never');
  expect(marksOf(await marked(now, classOn(file)))).toEqual(SAME);
});

test("a student's own weights and keys earn nothing, unless the lecturer shared them", async () => {
  const easy = edited(inEditor, (s) => {
    for (const { drawing } of s) drawing.grid = '1.1.1 ..... 1...1';
    swapKey(s[3]);
  });
  const link = handIn({ ...easy, shared: afterSharing(easy).shared }, 'Eli', [
    [0, 1, 1, 1, 0],
    ['5/2'],
    [0],
  ]);
  const own = await marked(inEditor, link);
  expect([marksOf(own), notesOf(own)]).toEqual([
    ['1 / 4'],
    ['Altered: another drawing in questions 1, 2.'],
  ]);
  reply(own, 'Yes');
  const shared = await marked(inEditor, link);
  expect([marksOf(shared), notesOf(shared)]).toEqual([
    ['3 / 4'],
    ['Marked on the drawing that you shared earlier: questions 1, 2.'],
  ]);
});

test('only what could have helped is flagged, and only if it was never shared', async () => {
  const copies = [
    { ...inEditor, solutions: undefined },
    edited(inEditor, (s) => (s[1].text = 'It is [[lp]].')),
    edited(inEditor, (s) => (s[0].step = 'result')),
    edited(inEditor, (s) => (s[0].text = 'My own notes.')),
  ];
  const links = copies.map((copy, at) => handIn(copy, `S${at}`, ALL_RIGHT)).join('\n');
  const flagged = async (key) =>
    (await marked(key, links)).rows.map(({ script }) => script.isAltered);
  expect(await flagged(inEditor)).toEqual([true, true, true, false]);
  const { shared } = afterSharing(copies[0]);
  expect(await flagged({ ...inEditor, shared })).toEqual([false, true, true, false]);
});

test("last week's link is not marked as this week's, which was copied from it", async () => {
  const next = { ...afterSharing(inEditor), title: 'Week 6' };
  const result = await marked(next, handIn(inEditor, 'Ada', ALL_RIGHT));
  expect([marksOf(result), notesOf(result)]).toEqual([
    [undefined],
    ['It answers another exercise, Week 5.'],
  ]);
});

test('a student who hands in twice counts once', async () => {
  const [first, second] = [ALWAYS_YES, ALL_RIGHT].map((own, at) =>
    handIn(file, ['Ada Ek', 'ek, ada'][at], own),
  );
  const pasted = [first, second, `> ${first}`].join('\n');
  const last = await marked(file, pasted);
  expect(marksOf(last)).toEqual(['4 / 4']);
  decide(last.rows[0].subjects.handIn, '0');
  expect(marksOf(await marked(file, pasted))).toEqual(['1 / 4']);
  decide(last.rows[0].subjects.handIn, 'apart');
  expect(marksOf(await marked(file, pasted))).toEqual(['1 / 4', '4 / 4']);
});

test("wrong answers are grouped by the solver's reason", async () => {
  const sets = [
    [1, 0, 1, 0, 0],
    [0, 1, 1, 1, 0],
    [1, 0, 1, 0, 0],
    [0, 1, 0, 1, 1],
    [1, 0, 1, 0, 0],
    [1, 0, 1, 0, 1],
  ];
  const links = sets.map((set, at) => handIn(file, `S${at}`, [set, [`${at}`], [at % 2]]));
  const { rows } = await marked(file, links.join('\n'));
  expect([0, 1, 2].map((at) => mistakesIn(rows, at, false).map(({ words }) => words))).toEqual([
    ['3 missed the segment d–e', '2 hit everything, but for 6 against 5'],
    ['5 gave a number that is too small', '1 gave a number that is too large'],
    ['3 chose B'],
  ]);
});

test('the editor warns only of edits that lose answers to a shared question', () => {
  const own = afterSharing(inEditor);
  const warns = (lesson, edit) => !!lossIn(lesson, edited(lesson, edit));
  const losing = [(s) => s.pop(), (s) => s[2].choices.pop(), (s) => (s[1].uid = undefined)];
  expect(losing.map((edit) => warns(own, edit))).toEqual([true, true, true]);
  expect(losing.map((edit) => warns(inEditor, edit))).toEqual([false, false, false]);
  expect(warns(own, (s) => s.reverse())).toBe(false);
  expect(unpackLesson(packLesson(own))).toEqual(own);
});

test('a variant counts only for its own ID', async () => {
  const lesson = { ...inEditor, variants: true };
  const { stamps } = await variantOf(lesson, 's1', new Lane());
  const link = (name, student, copy = lesson) => {
    const answers = { 3: { value: [0], variant: stamps[3] } };
    return `#lesson=${packLesson(copy)}&answers=${packWork({ name, student, answers })}`;
  };
  const links = [link('Ada', 's1'), link('Bo', 's1'), link('Cy', 's2'), link('Di', 's3', inEditor)];
  const result = await marked(lesson, links.join('\n'));
  expect(marksOf(result)).toEqual(['1 / 4', '1 / 4', '0 / 4', '0 / 4']);
  expect(notesOf(result)).toEqual([
    'The same student ID as Bo (line 2).',
    'The same student ID as Ada (line 1).',
    'The variant does not belong to their ID in question 3.',
    'Altered: variants switched off.',
  ]);
});
