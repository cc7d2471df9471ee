import { readFileSync } from 'node:fs';
import { button } from '../support/canvas.ts';
import { field, openLesson, RING } from '../support/lessons.ts';
import { expect, test } from '../support/page.ts';

const CHAIN = readFileSync('../tests/files/lessons/formulas.yaml', 'utf8')
  .trim()
  .split('\n')
  .at(-1);
const WIDE = String.raw`title: Wide
screens:
  - title: The factor $1 + 2/e$
    drawing: ${RING}
    text: |
${CHAIN}
      \[ \left( a_1 + a_2 + a_3 + a_4 + a_5 + a_6 + a_7 + a_8 + a_9 + a_{10} + a_{11} + a_{12} + a_{13} \right) \]

      הקטע דורש $x_a + x_b \ge 1$ בכל פתרון.
`;

/** The pieces of formulas that reach out of their text. */
function cutOff(): string[] {
  return [...document.querySelectorAll('.prose .katex-base')]
    .filter((piece) => {
      const [own, room] = [piece, piece.closest('.prose') ?? piece].map((e) =>
        e.getBoundingClientRect(),
      );
      return own.left < room.left || own.right > room.right;
    })
    .map((piece) => piece.textContent ?? '');
}

test('a formula fits its column, on paper too, and keeps its direction', async ({ page }) => {
  await openLesson(page, WIDE);
  const screen = page.getByTestId('screen');
  await expect(screen.locator('h2 .katex')).toBeVisible();
  await expect(screen.locator('.prose .katex')).toHaveCount(3);
  await expect.poll(() => page.evaluate(cutOff)).toEqual([]);

  const sentence = screen.locator('p[dir=rtl]');
  const lefts = await sentence
    .locator('.katex-base')
    .evaluateAll((pieces) => pieces.map((piece) => piece.getBoundingClientRect().left));
  expect(lefts).toHaveLength(3);
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));

  await button(page, 'Print').click();
  await expect(page.locator('.handout .prose .katex')).toHaveCount(3);
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize({ width: 600, height: 900 });
  await expect.poll(() => page.evaluate(cutOff)).toEqual([]);
});

test('a student sees how an answer is read, and is warned of one that is not', async ({ page }) => {
  const question = `title: The factor\n    drawing: ${RING}\n    ask: Which factor?\n    number: 1 + 2/e`;
  await openLesson(page, `title: Week 6\nhints: false\nscreens:\n  - ${question}\n`);
  const dialog = page.getByRole('dialog');
  await field(page, 'Your answer').pressSequentially('1 + 2/(e');
  await expect(page.getByTestId('read-as')).toContainText('leaves a bracket open');
  await button(page, 'Hand in').click();
  await expect(dialog).toContainText('Your answer on screen 1 cannot be read');
  await expect(dialog).not.toContainText('every question');
  await page.keyboard.press('Escape');

  await field(page, 'Your answer').fill('1 + 2e^-1');
  await expect(page.getByTestId('read-as').locator('.katex-html')).toContainText('≈1.7358');
  await button(page, 'Hand in').click();
  await expect(dialog).toContainText('You have answered every question');
});
