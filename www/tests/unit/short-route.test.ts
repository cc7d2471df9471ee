import { expect, test } from 'vitest';
import { loadLesson } from '../../src/teaching/files/names.ts';
import { BUILT_IN, placeOfLesson } from '../../src/teaching/format/catalogue.ts';
import { screenIds, wholeScreens } from '../../src/teaching/format/lesson.ts';
import { STOPS } from '../../src/teaching/format/short-route.ts';

test('the short route has each of its screens, on the drawing that it has in its lesson', async () => {
  const expected = [];
  for (const [name, chosen] of STOPS) {
    const lesson = await loadLesson(name);
    const ids = screenIds(lesson.screens);
    for (const id of chosen ?? ids) {
      expect(ids).toContain(id);
      expected.push({ ...wholeScreens(lesson)[ids.indexOf(id)], id: `${name}-${id}` });
    }
  }
  expect(wholeScreens(await loadLesson('short-route'))).toEqual(expected);
  const { screens, questions } = BUILT_IN[placeOfLesson('short-route')];
  expect(screens).toEqual(expected.map(({ id }) => id));
  expect(questions).toEqual(expected.filter(({ ask }) => ask).map(({ id }) => id));
  expect(screens.length).toBeLessThan(30);
});
