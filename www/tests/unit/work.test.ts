// A student's work, through everything that a student does with a browser.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packLesson } from '../../src/teaching/files/packed-lesson.ts';
import { readLesson } from '../../src/teaching/files/yaml.ts';
import { packWork } from '../../src/teaching/format/answers.ts';
import { generator } from '../support/random.ts';
import { Storage, Tab } from '../support/tabs.ts';

const RING = '{ grid: 1.2.2 ..... 2...2, segments: ab bc de ad ce }';
const linkTo = (title: string, ...screens: string[]) => {
  const drawn = screens.map((keys, at) => `  - { ${at ? '' : `drawing: ${RING}, `}${keys} }`);
  return `lesson=${packLesson(readLesson(`title: ${title}\nscreens:\n${drawn.join('\n')}`).lesson)}`;
};
const LP = 'title: Fractions, ask: What does the LP cost?, number: lp';
const OPT = 'title: Whole points, ask: How much is the optimum?, number: opt';
const COUNT = 'title: Size, ask: Count the segments., number: segments';
const FIRST = linkTo('Week 3', LP, OPT, COUNT);
// The lecturer adds an introduction, moves a question, and mends a typo.
const CORRECTED = linkTo('Week 3', 'title: Hello', COUNT, LP.replace('cost?', 'cost here?'), OPT);

/** Each link's lesson, and the screen that has each of that lesson's questions. */
const LINKS: Record<string, [string, string[]]> = {
  [FIRST]: ['week 3', ['1', '2', '3']],
  [CORRECTED]: ['week 3', ['3', '4', '2']],
  [linkTo('Week 4', LP, OPT, COUNT)]: ['week 4', ['1', '2', '3']],
  'lesson=lp': ['built in', ['1', '2', '3']],
  'example=odd-cycle&challenge=hand': ['exercise', ['1']],
};
const FRIEND = packWork({ name: 'Friend', answers: { 1: { value: ['theirs'] } } });

const typed = (tab: Tab, ids: string[]) => ids.map((id) => tab.notebook.answerTo(id).value?.[0]);
const type = (tab: Tab, id: string, text: string) =>
  tab.notebook.changeAnswer(id, { value: [text] });

function subjectOf({ page }: Tab) {
  const activity = page.onCanvas.value;
  if (activity.kind === 'challenge') return LINKS['example=odd-cycle&challenge=hand'];
  return activity.kind === 'lesson' ? LINKS[`lesson=${activity.lesson.name}`] : undefined;
}

test.for([1, 2, 3, 4])('no answer is lost in random sequence %i', async (seed) => {
  const [random, storage, links] = [generator(seed), new Storage(), Object.keys(LINKS)];
  const anyLink = () => links[random(links.length)];
  /** By lesson, what the student last typed for each question. */
  const model: Record<string, string[]> = {};
  const expected = ([lesson, ids]) => ids.map((_, at) => model[lesson]?.[at]);
  const tabs = [await Tab.open(storage, anyLink())];
  let [tab] = tabs;
  const isFriends = () => tab.notebook.work.value.name === 'Friend';
  const done: string[] = [];

  const answer = () => {
    const [lesson, ids] = subjectOf(tab) ?? [];
    // With no work of one's own, going on from a link makes its answers one's own.
    if (!ids || (isFriends() && !model[lesson])) return;
    const [at, text] = [random(ids.length), `answer ${done.length}`];
    if (!isFriends()) model[lesson] = Object.assign(model[lesson] ?? [], { [at]: text });
    type(tab, ids[at], text);
  };
  const moves: [number, string, () => unknown][] = [
    [12, 'answer', answer],
    [2, 'wait', () => tab.wait()],
    [4, 'follow a link', () => tab.follow(anyLink())],
    [2, "follow a friend's link", () => tab.follow(`${anyLink()}&answers=${FRIEND}`)],
    [1, 'open a drawing', () => tab.follow('example=gap')],
    [3, 'go back', () => tab.travel(-1)],
    [1, 'go forward', () => tab.travel(1)],
    [1, 'reload', () => tab.reload()],
    [1, 'print', () => tab.page.openLesson.value && tab.page.openHandout('this')],
    [1, 'present', () => tab.page.go({ display: random(2) ? 'present' : 'explore' })],
    [
      2,
      'explore a figure',
      () =>
        tab.page.openLesson.value &&
        tab.page.go({ drawing: tab.page.exampleNamed('three-slopes') }),
    ],
    [
      2,
      'turn the screen',
      () => {
        const activity = tab.page.activity.value;
        return (
          activity.kind === 'lesson' && tab.page.go({ activity: { ...activity, at: random(3) } })
        );
      },
    ],
    [
      3,
      'change tabs',
      async () => {
        await tab.wait();
        if (tabs.length < 2) tabs.push(await Tab.open(storage, anyLink()));
        tab = tabs[random(tabs.length)];
        tab.focus();
      },
    ],
    [
      1,
      'start again',
      () => {
        if (!subjectOf(tab) || isFriends()) return;
        delete model[subjectOf(tab)[0]];
        tab.notebook.startAgain();
      },
    ],
  ];
  const weighted = moves.flatMap(([weight, ...move]) => Array(weight).fill(move));
  while (done.length < 250) {
    const [name, move] = weighted[random(weighted.length)];
    done.push(name);
    await move();
    const subject = subjectOf(tab);
    const story = `move ${done.length}, after: ${done.slice(-8).join(', ')}`;
    if (subject && !isFriends()) expect(typed(tab, subject[1]), story).toEqual(expected(subject));
  }

  const nextDay = await Tab.open(storage, '');
  for (const link of links) {
    await nextDay.follow(link);
    expect(typed(nextDay, LINKS[link][1])).toEqual(expected(LINKS[link]));
  }
  expect(Object.keys(model).length).toBeGreaterThan(1);
});

test("a link's answers are shown apart, and join one's own only when asked", async () => {
  const tab = await Tab.open(new Storage(), FIRST);
  type(tab, '1', 'mine');
  const other = packWork({ answers: { 1: { value: ['other'] }, 2: { value: ['other'] } } });
  await tab.follow(`${FIRST}&answers=${other}`);
  await tab.reload();
  expect([tab.notebook.hidesOwn, ...typed(tab, ['1', '2'])]).toEqual([true, 'other', 'other']);
  tab.notebook.adopt();
  await tab.follow(FIRST);
  expect(typed(tab, ['1', '2'])).toEqual(['mine', 'other']);
});

test('work goes on from a link on a new device, but only looking stores nothing', async () => {
  const storage = new Storage();
  const tab = await Tab.open(storage, `${FIRST}&answers=${FRIEND}`);
  expect([...storage.items.keys()].filter((key) => key.startsWith('hitseg.work'))).toEqual([]);
  type(tab, '2', 'more');
  await tab.follow(CORRECTED);
  expect(typed(tab, ['3', '4'])).toEqual(['theirs', 'more']);
});

test.for(['full', 'blocked'])(
  'with storage %s the page knows, and the address has the answers',
  async (refusal) => {
    const storage = Object.assign(new Storage(), { refusal });
    const tab = await Tab.open(storage, FIRST);
    type(tab, '1', 'kept');
    expect(tab.notebook.isAtRisk).toBe(true);
    await tab.follow('example=gap');
    await tab.follow(FIRST);
    await tab.reload();
    expect(typed(tab, ['1'])).toEqual(['kept']);

    storage.refusal = undefined;
    await tab.reload();
    expect(tab.notebook.isAtRisk).toBe(false);
    expect(typed(await Tab.open(storage, FIRST), ['1'])).toEqual(['kept']);
  },
);

test('Start again leaves no answer in storage, and can be undone', async () => {
  const storage = new Storage();
  const tab = await Tab.open(storage, FIRST);
  type(tab, '1', 'secret');
  tab.notebook.changeName('Secretary');
  await tab.follow(CORRECTED);
  const undo = tab.notebook.startAgain();
  expect([...storage.items.values()].join()).not.toMatch(/secret/i);
  undo();
  expect([tab.notebook.work.value.name, ...typed(tab, ['3'])]).toEqual(['Secretary', 'secret']);
});

test('a chosen option follows its words, and is dropped with them', async () => {
  const asking = (...options: string[]) =>
    linkTo(
      'Quiz',
      `title: Gap, ask: Which is less?, choices: [${options.map((say) => `{ say: ${say}, correct: true }`)}]`,
    );
  const tab = await Tab.open(new Storage(), asking('The optimum', 'The relaxaton', 'Neither'));
  tab.notebook.changeAnswer('1', { value: [1] });
  for (const [options, chosen] of [
    [['The optimum', 'The relaxation', 'Neither'], 1],
    [['Neither', 'The optimum', 'The relaxation'], 2],
    [['The optimum', 'Both of them', 'Neither'], undefined],
  ]) {
    await tab.follow(asking(...options));
    expect(typed(tab, ['1']), String(options)).toEqual([chosen]);
  }
});

test('of two questions that are alike, neither gets the answer of the other', async () => {
  const yesOrNo = (title: string) =>
    `title: ${title}, ask: Is that true?, choices: [{ say: Yes, correct: true }, { say: No }]`;
  const [gap, odd, free] = ['There is a gap', 'The cycle is odd', 'One point is free'].map(yesOrNo);
  const tab = await Tab.open(new Storage(), linkTo('Quiz', gap, odd));
  for (const at of [0, 1]) tab.notebook.changeAnswer(String(at + 1), { value: [at] });
  for (const [screens, chosen] of [
    [
      [odd, gap],
      [1, 0],
    ],
    [[odd], [1, undefined]],
    [
      [free, odd],
      [undefined, 1],
    ],
  ]) {
    await tab.follow(linkTo('Quiz', ...screens));
    expect(typed(tab, ['1', '2'])).toEqual(chosen);
  }
});

function frozenStorage(path: string) {
  const items = JSON.parse(readFileSync(`../tests/frozen/${path}`, 'utf8'));
  const kept = Object.entries(items).filter(([key]) => !key.startsWith('hitseg.unsaved'));
  return Object.assign(new Storage(), { items: new Map(kept) });
}

const EVERY_KEY = `lesson=${readFileSync('../tests/frozen/lessons-v1/packed.txt', 'utf8').trim()}`;

test('the answers and the progress that version 1 stored are resumed', async () => {
  const tab = await Tab.open(frozenStorage('lessons-v1/local-storage.json'), EVERY_KEY);
  expect(tab.notebook.answerTo('1').value).toEqual([1, 0, 1, 1, 0]);
  expect(tab.notebook.answerTo('listed').value).toEqual(['5']);
  await tab.follow('lesson=problem');
  expect(tab.fragment).toBe('lesson=problem&screen=2');
});

test('work that was stored answer by answer is resumed, also in a corrected lesson', async () => {
  const tab = await Tab.open(frozenStorage('work-v1/local-storage.json'), EVERY_KEY);
  expect(tab.page.openScreen.value).toBe(2);
  const { lesson } = readLesson(readFileSync('../tests/frozen/lessons-v1/lesson.yaml', 'utf8'));
  lesson.screens[2].choices.reverse();
  await tab.follow(`lesson=${packLesson(lesson)}`);
  expect(tab.notebook.work.value).toEqual({
    name: 'Åsa',
    answers: {
      1: { value: [1, 0, 1, 1, 0], state: 'checked' },
      2: { value: [0], state: 'checked' },
      listed: { value: ['3/2'], peeked: true },
    },
  });
  await tab.follow('lesson=lp');
  expect(tab.fragment).toMatch(/^lesson=lp&screen=2&answers=/);
  expect(typed(tab, ['1'])).toEqual([1]);
  await tab.follow('challenge=steps&seed=7');
  expect(tab.notebook.answerTo('1')).toEqual({ value: [2], unfinished: true });
});
