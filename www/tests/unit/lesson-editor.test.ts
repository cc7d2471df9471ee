// The lesson editor's history, and what it remembers of edited drawings.
import { afterEach, expect, test, vi } from 'vitest';
import { unpackLesson } from '../../src/teaching/files/packed-lesson.ts';
import { generator } from '../support/random.ts';
import { Storage, Tab } from '../support/tabs.ts';

const ring = (weight: number) => ({
  grid: `${weight}.2.2 ..... 2...2`,
  segments: 'ab bc de ad ce',
});
const LESSON = {
  title: 'Week 3',
  screens: [
    { title: 'A', drawing: ring(1), ask: 'The LP?', number: 'lp' },
    { title: 'B' },
    { title: 'C' },
  ],
};

afterEach(() => vi.restoreAllMocks());

async function editing(lesson = LESSON, storage = new Storage()) {
  const tab = await Tab.open(storage, '');
  const editor = await import('../../src/teaching/editor/session.ts');
  const clock = { now: 0 };
  vi.spyOn(performance, 'now').mockImplementation(() => clock.now);
  editor.begin(lesson);
  const now = () => editor.session.value;
  const titles = () =>
    now()
      .draft.screens.map(({ title }) => title)
      .join('');
  return { ...editor, tab, clock, now, titles };
}

test.for([1, 2, 3])('undo and redo follow a list of versions in sequence %i', async (seed) => {
  const { change, changeScreen, openScreen, travel, now, titles, tab } = await editing();
  const random = generator(seed);
  const versions = ['ABC'];
  let place = 0;
  const edited = (letters: string[]) => versions.splice(++place, Infinity, letters.join(''));
  for (let move = 0; move < 150; move++) {
    const [letters, { screens }, { at }] = [[...versions[place]], now().draft, now()];
    const [letter, kind] = [String.fromCharCode(97 + random(26)), random(8)];
    if (kind === 0) {
      changeScreen({ title: letter });
      edited(letters.with(at, letter));
    } else if (kind === 1) {
      change(
        { screens: [{ title: letter, drawing: ring(1 + random(3)) }, ...screens] },
        { open: 0 },
      );
      edited([letter, ...letters]);
    } else if (kind === 2 && screens.length > 1) {
      change({ screens: screens.toSpliced(at, 1) }, { open: 0 });
      edited(letters.toSpliced(at, 1));
    } else if (kind === 3) openScreen(random(screens.length));
    else {
      const direction = kind < 6 ? -1 : 1;
      travel(direction);
      place = Math.max(0, Math.min(place + direction, versions.length - 1));
    }
    expect(titles()).toBe(versions[place]);
    expect([now().past.length, now().future.length]).toEqual([place, versions.length - 1 - place]);
    expect(now().at).toBeLessThan(versions[place].length);
    const linked = unpackLesson(tab.page.openLesson.value.name);
    expect(linked.screens.map(({ title }) => title).join('')).toBe(versions[place]);
  }
});

test('typing is undone at once, up to a pause, another field, another screen or an undo', async () => {
  const { changeScreen, openScreen, travel, now, clock, titles } = await editing();
  const type = (title: string, after = 100, subject = 'title') => {
    clock.now += after;
    changeScreen({ title }, subject);
  };
  for (const title of ['x', 'xy', 'xyz']) type(title);
  type('paused', 2000);
  type('field', 100, 'text');
  openScreen(1);
  type('screen', 100, 'text');
  const undone = Array.from({ length: 4 }, () => {
    travel(-1);
    return titles();
  });
  expect(undone).toEqual(['fieldBC', 'pausedBC', 'xyzBC', 'ABC']);
  travel(1);
  type('again');
  expect(now().future).toEqual([]);
  travel(-1);
  expect(titles()).toBe('xyzBC');
});

test('undo opens the screen that it changes, and so does redo', async () => {
  const { changeScreen, openScreen, travel, now } = await editing();
  openScreen(2);
  changeScreen({ title: 'x' });
  openScreen(0);
  const { showing } = now();
  travel(-1);
  expect(now().at).toBe(2);
  expect(now().showing).toBeGreaterThan(showing);
  openScreen(1);
  travel(1);
  expect(now().at).toBe(2);
});

test('a change that is refused leaves the history as it was', async () => {
  const { changeScreen, travel, now, tab } = await editing();
  changeScreen({ title: 'x' });
  travel(-1);
  const before = now();
  expect(changeScreen({ title: 'x'.repeat(201) })).toBe(false);
  expect(now()).toBe(before);
  expect(tab.page.problem.value.text).toContain('200 characters');
});

test('the last 200 changes can be undone', async () => {
  const { changeScreen, travel, titles } = await editing();
  for (let change = 1; change <= 210; change++) changeScreen({ title: String(change) });
  for (let undo = 0; undo < 210; undo++) travel(-1);
  expect(titles()).toBe('10BC');
});

test('an undo is saved, and the history outlasts leaving but does not pass to another lesson', async () => {
  const { begin, changeScreen, travel, savedLesson, sessionKey, now, titles, tab } =
    await editing();
  const key = sessionKey();
  changeScreen({ title: 'x' });
  changeScreen({ title: 'y' });
  travel(-1);
  tab.page.explore();
  (await savedLesson(key))();
  expect([titles(), now().past.length, now().future.length]).toEqual(['xBC', 1, 1]);
  begin({ ...LESSON, title: 'Another' });
  expect(now().past).toEqual([]);
  (await savedLesson(key))();
  expect([titles(), now().past.length]).toEqual(['xBC', 0]);
});

test('the offer to change the other screens lasts until it is taken or declined', async () => {
  const { changeScreen, openScreen, spreadDrawing, travel, now } = await editing();
  const { noteEdit, leftBehind, keepApart } = await import('../../src/teaching/editor/lineage.ts');
  const offered = () => leftBehind(now().draft.screens[0]);
  const weigh = (from: number, to: number) => {
    changeScreen({ drawing: ring(to) });
    noteEdit(ring(from), ring(to));
  };
  weigh(1, 3);
  openScreen(1);
  openScreen(0);
  weigh(3, 4);
  expect(offered()).toEqual([1, 2]);
  spreadDrawing(offered());
  expect(offered()).toEqual([]);
  travel(-1);
  expect(offered()).toEqual([1, 2]);
  keepApart(now().draft.screens[0]);
  expect(offered()).toEqual([]);
});

test('only a screen that comes after sharing is marked as added', async () => {
  const { change, now } = await editing({ ...LESSON, variants: true });
  const add = () => change({ screens: [...now().draft.screens, { title: '', drawing: ring(1) }] });
  add();
  const { recordOnClosing } = await import('../../src/share/recording.ts');
  window.removeEventListener = () => {};
  recordOnClosing()();
  add();
  expect(now().draft.screens.map(({ added }) => added ?? 0)).toEqual([0, 0, 0, 0, 1]);
});
