// What a student may see of the solutions, and the record of what they saw.
import { expect, test } from 'vitest';
import { packLesson } from '../../src/teaching/files/packed-lesson.ts';
import { readLesson } from '../../src/teaching/files/yaml.ts';
import { unpackWork } from '../../src/teaching/format/answers.ts';
import { Storage, Tab } from '../support/tabs.ts';

const lessonWith = (keys: string) =>
  readLesson(`title: Week 3\n${keys}
screens:
  - { title: A, drawing: { example: odd-cycle }, ask: The LP?, number: lp }
  - { title: B, ask: The optimum?, number: opt }
  - { title: C, drawing: { example: gap }, text: Look. }
  - { title: D, ask: The cost?, number: cost }`).lesson;
const OFFERED = `lesson=${packLesson(lessonWith(''))}`;
const WITHHELD = `lesson=${packLesson(lessonWith('solutions: false'))}`;
const EXERCISE = 'example=odd-cycle&challenge=hand';

const WAYS = ['seeAnswers', 'askWhatIf', 'play', 'inspectRun', 'copyLesson', 'editDrawing'];
const allowed = ({ page }: Tab) => [
  ...WAYS.filter((way) => page.may[way].value),
  ...(page.offers.value.solutions ? ['solutions'] : []),
];
/** The screens whose solution the hand-in says was seen. */
function seen({ notebook }: Tab): string[] {
  const { answers = {} } = notebook.packed.value ? unpackWork(notebook.packed.value) : {};
  return Object.keys(answers).filter((id) => answers[id].peeked);
}

test('with the solutions withheld, no key of the address opens a way to them', async () => {
  const tab = await Tab.open(new Storage(), '');
  const { begin, sessionKey } = await import('../../src/teaching/editor/session.ts');
  const { openAddress } = tab.page;
  const { parseAddress } = await import('../../src/address/fragment.ts');
  for (const homework of [WITHHELD, `${WITHHELD}&screen=3`, `${EXERCISE}&solutions=no`]) {
    for (const keys of [
      '',
      'edit=1&own=nothing',
      'tab=proof&predict=1',
      'handout=this&solved=yes',
    ]) {
      for (const mode of ['', 'present', 'embed', 'figure']) {
        await openAddress(parseAddress(`#${homework}&${keys}&mode=${mode}`));
        expect(allowed(tab), `${keys} ${mode}`).toEqual([]);
        expect(seen(tab)).toEqual([]);
      }
    }
  }
  // The key of one's own lesson opens that lesson, and makes one the author of no other.
  begin({ title: 'Mine', screens: [{ title: '', drawing: { example: 'gap' } }] });
  await openAddress(parseAddress(`#${WITHHELD}&own=${sessionKey()}&mode=present`));
  expect(tab.page.openLesson.value.file.title).toBe('Mine');
});

test('whoever opens the file is a student, until they copy it into the editor', async () => {
  const tab = await Tab.open(new Storage(), '');
  const { nameOfFile } = await import('../../src/teaching/files/names.ts');
  const lesson = lessonWith('solutions: false');
  await tab.follow(`lesson=${nameOfFile(lesson, packLesson(lesson))}`);
  expect(allowed(tab)).toEqual(['copyLesson']);
  tab.page.go({ display: 'present' });
  expect(allowed(tab)).toEqual(['copyLesson']);
  (await import('../../src/teaching/editor/session.ts')).begin(lesson);
  expect(allowed(tab)).toEqual(expect.arrayContaining(['solutions', 'askWhatIf']));
});

const whatIf = async (tab: Tab) => {
  tab.page.go({ display: 'present' });
  (await import('../../src/state/what-if.ts')).beginWhatIf();
};
const challenge = async () =>
  (await import('../../src/teaching/player/entering.ts')).beginChallenge('hand');

test.for<[string, string, (tab: Tab) => unknown, string[]]>([
  ['a handout without answers', OFFERED, (tab) => tab.page.openHandout('this'), []],
  ['a handout with them', OFFERED, (tab) => tab.page.openHandout('this', true), ['1', '2', '4']],
  [
    'its address',
    OFFERED,
    (tab) => tab.follow(`${OFFERED}&handout=this&solved=yes`),
    ['1', '2', '4'],
  ],
  ['Edit this drawing', `${OFFERED}&screen=3`, (tab) => tab.page.explore(), ['4']],
  ['What if', OFFERED, whatIf, ['1', '2']],
  ['a challenge on its drawing', OFFERED, challenge, ['1', '2']],
  ['leaving an exercise', EXERCISE, (tab) => tab.page.explore(), ['1']],
  ['another lesson', OFFERED, (tab) => tab.follow('lesson=lp'), []],
])('what is recorded after %s', async ([, link, use, screens]) => {
  const storage = new Storage();
  await use(await Tab.open(storage, link));
  expect(seen(await Tab.open(storage, link))).toEqual(screens);
});

test('neither Start again nor an earlier link takes the record back, and it costs no answer', async () => {
  const storage = new Storage();
  const tab = await Tab.open(storage, OFFERED);
  tab.notebook.changeAnswer('1', { value: ['2'] });
  const earlier = tab.notebook.packed.value;
  tab.page.recordSeen('screen');
  expect(tab.notebook.answerTo('1')).toEqual({ value: ['2'], peeked: true });
  const undo = tab.notebook.startAgain();
  expect(tab.notebook.answerTo('1')).toEqual({ peeked: true, restarted: true });
  undo();
  expect(tab.notebook.answerTo('1').value).toEqual(['2']);
  tab.notebook.startAgain();
  const other = await Tab.open(storage, `${OFFERED}&answers=${earlier}`);
  expect(seen(other)).toEqual(['1']);
  other.notebook.changeName('Me');
  expect((await Tab.open(storage, OFFERED)).notebook.answerTo('1')).toEqual({
    value: ['2'],
    peeked: true,
    restarted: true,
  });
});

test('Predict stays in the address, and out of a link for others', async () => {
  const tab = await Tab.open(new Storage(), `${OFFERED}&predict=1`);
  expect(tab.fragment).toContain('predict=1');
  expect(tab.page.sharedLink()).toMatch(new RegExp(`#${OFFERED}$`));
});
