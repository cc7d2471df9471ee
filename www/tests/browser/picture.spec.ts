import { button, casePath, drag, exported, newDrawing, pixels } from '../support/canvas.ts';
import { LESSONS } from '../support/lessons.ts';
import { painted, paintedAtEveryStep, watchCanvas } from '../support/overprint.ts';
import { expect, open, solved, test } from '../support/page.ts';

const PHONE = { width: 360, height: 720 };
const LAPTOP = { width: 1280, height: 720 };
const PROJECTOR = { width: 1024, height: 768 };

const onDrawing = ({ texts }) => texts.filter(({ ground }) => ground === 0);

test.beforeEach(({ page }) => watchCanvas(page));

/** Looks at a screen's drawing in the explorer, and returns to the screen. */
async function outsideLesson(page, look) {
  await button(page, 'Edit this drawing').click();
  const seen = await look(page);
  // After a burst of changes, the address waits for the browser's limit.
  await expect(page).not.toHaveURL(/lesson=/);
  await page.goBack();
  return seen;
}

for (const { id, screens } of LESSONS) {
  test(`no text is overprinted in the lesson ${id}, on any screen or step`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    const faults = [];
    for (const [size, mode] of [
      [LAPTOP, ''],
      [PHONE, ''],
      [PROJECTOR, '&mode=present'],
    ]) {
      await page.setViewportSize(size);
      await open(page, `lesson=${id}&screen=${screens[0].id ?? 1}${mode}`);
      for (const [at, { title, drawing, show }] of screens.entries()) {
        await page.getByRole('button', { name: `Screen ${at + 1}: ` }).click();
        await expect(page.getByTestId('screen').getByRole('heading').first()).toBeVisible();
        await expect(page.getByRole('button', { name: `Screen ${at + 1}: ` })).toHaveAttribute(
          'aria-current',
          'step',
        );
        const own = await painted(page);
        faults.push(...own.faults.map((fault) => `${title}, ${size.width}: ${fault}`));
        // A lesson has no position bar, so each drawing's steps are seen outside it, where room is least.
        if (size === PHONE && drawing) {
          const steps = await outsideLesson(page, paintedAtEveryStep);
          for (const [step, { faults: found }] of steps.entries()) {
            faults.push(...found.map((fault) => `${title}, step ${step}: ${fault}`));
          }
        }
        if (size === LAPTOP && (drawing?.grid || drawing?.points)) {
          const listed = drawing.points?.map(({ weight = 1 }) => String(weight));
          const weights = listed ?? String(drawing.grid).match(/\d/g);
          const names = weights.map(
            (_, number) => drawing.points?.[number].label ?? String.fromCharCode(97 + number),
          );
          // Beside a figure, the drawing is cropped to one line.
          const whole = show ? await outsideLesson(page, painted) : own;
          const shown = onDrawing(whole).map(({ text }) => text);
          const wanted = weights.some((weight) => weight !== '1') ? [...names, ...weights] : names;
          for (const text of wanted) {
            if (shown.includes(text)) shown.splice(shown.indexOf(text), 1);
            else faults.push(`${title}: "${text}" is missing`);
          }
        }
      }
    }
    expect(faults).toEqual([]);
  });
}

test('a lesson in a narrow frame leaves its drawing room', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 600 });
  await open(page, 'lesson=blocks&screen=4&mode=embed');
  await page.locator('.choice').last().click();
  await expect(page.getByTestId('figure')).toBeInViewport({ ratio: 0.99 });
  expect((await page.getByTestId('drawing').boundingBox()).height).toBeGreaterThan(200);
});

test('a crowded drawing keeps every weight and name at every step', async ({ page }) => {
  await open(page);
  await page.getByTestId('open-file').setInputFiles(casePath('overlaps'));
  await expect(page.getByTestId('lp-value')).toHaveText('22');
  for (const step of await paintedAtEveryStep(page)) {
    const texts = onDrawing(step);
    expect(
      texts
        .filter(({ isBold }) => isBold)
        .map(({ text }) => text)
        .join(''),
    ).toBe('85588963153492');
    expect(texts.map(({ text }) => text).filter((text) => /^[a-z]$/.test(text))).toHaveLength(14);
    expect(step.faults).toEqual([]);
  }
});

test('the check notices a stroke through text', async ({ page }) => {
  await open(page);
  const [{ text, left, top, right, bottom }] = onDrawing(await painted(page));
  await page.getByTestId('drawing').evaluate(
    (canvas: HTMLCanvasElement, [x, y]) => {
      const context = canvas.getContext('2d');
      context.fillText('later', x, y);
      context.beginPath();
      context.moveTo(x, y - 20);
      context.lineTo(x, y + 20);
      context.lineWidth = 2;
      context.stroke();
    },
    [(left + right) / 2, (top + bottom) / 2],
  );
  expect((await painted(page)).faults).toEqual(
    expect.arrayContaining([`"later" meets "${text}"`, '"later" meets a stroke']),
  );
});

test('on a phone, the drawing, the transport and the words of every step share one screen', async ({
  page,
}) => {
  await page.setViewportSize(PHONE);
  await open(page);
  const last = Number(await page.getByLabel('Position').getAttribute('max'));
  for (let step = 1; step <= last; step++) {
    await page.getByLabel('Position').fill(String(step));
    for (const part of [
      page.getByTestId('drawing'),
      button(page, 'Play'),
      page.locator('.narration p'),
    ]) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
    }
  }
  expect(await page.evaluate(() => [scrollY, document.documentElement.scrollWidth])).toEqual([
    0, 360,
  ]);
});

test('a presentation at 1024x768 has type for the back row', async ({ page }) => {
  await page.setViewportSize(PROJECTOR);
  await open(page, 'mode=present');
  await page.getByLabel('Position').fill('2');
  const words = page.locator('.narration p');
  await expect(words).toBeInViewport({ ratio: 0.99 });
  expect(
    await words.evaluate((p) => Number.parseFloat(getComputedStyle(p).fontSize)),
  ).toBeGreaterThan(20);
  const weights = onDrawing(await painted(page)).filter(({ isBold }) => isBold);
  expect(weights).toHaveLength(17);
  expect(Math.min(...weights.map(({ pixels }) => pixels))).toBeGreaterThan(16);
});

test('no control lies over the canvas', async ({ page }) => {
  for (const size of [LAPTOP, PHONE]) {
    await page.setViewportSize(size);
    await open(page);
    const canvas = await page.getByTestId('drawing').boundingBox();
    for (const control of await page.getByRole('button').all()) {
      const { x, y, width, height } = await control.boundingBox();
      const across = Math.min(x + width, canvas.x + canvas.width) - Math.max(x, canvas.x);
      const down = Math.min(y + height, canvas.y + canvas.height) - Math.max(y, canvas.y);
      expect(Math.min(across, down)).toBeLessThanOrEqual(0.5);
    }
  }
});

test('neither the words nor the cost bar run ahead of the picture', async ({ page }) => {
  await open(page);
  const [narration, bar] = [page.getByTestId('narration'), page.locator('.cost-bar')];
  await expect(bar.getByText('LP', { exact: true })).not.toBeInViewport();
  await expect(page.getByTestId('final-cost')).toHaveText('38');
  await page.getByLabel('Position').fill('1');
  // With the clock stopped, the step begins and gets no further.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await button(page, 'Step forward').click();
  await page.clock.runFor(300);
  await expect(narration).toContainText('Phase I picks points in the rows');
  await expect(narration).not.toContainText('at a cost of');
  await expect(bar.locator('strong > :last-child')).toHaveText('0');
  await page.getByLabel('Position').fill('2');
  await expect(narration).toContainText('0.72 picks n and p, at a cost of 9');
  await expect(bar.locator('strong > :last-child')).toHaveText('9');
});

test("Predict holds each step's outcome back for one press", async ({ page }) => {
  await open(page);
  for (const key of ['End', 'Home']) await page.keyboard.press(key);
  await button(page, 'Predict').click();
  const narration = page.getByTestId('narration');
  for (const [question, outcome] of [
    ['Which points get some mass?', '33.333'],
    ['Which points does this shift pick?', 'picks n and p'],
  ]) {
    await page.keyboard.press('PageDown');
    await expect(narration).toContainText(question);
    await expect(page.getByLabel('Position')).toHaveValue(/^(0\.0+1|2)$/);
    await expect(narration).not.toContainText(outcome);
    const before = await pixels(page);
    await page.keyboard.press('PageDown');
    await expect(narration).toContainText(outcome);
    expect(await pixels(page)).not.toBe(before);
  }
});

test('the drawing stays under the pointer while it is drawn and solved', async ({ page }) => {
  const at = await newDrawing(page);
  await page.keyboard.press('p');
  for (const x of [2, 4, 6]) await page.mouse.click(...at(x, 3));
  const names = async () =>
    onDrawing(await painted(page)).map(({ text, left }) => [text, Math.round(left / 8)]);
  const before = await names();
  await page.keyboard.press('s');
  await drag(page, at(2, 3), at(6, 3));
  await solved(page);
  expect(before).toHaveLength(3);
  expect(await names()).toEqual(before);
});

test("a figure fits a paper's text, and printing gives it with the step's words alone", async ({
  page,
}) => {
  await open(page);
  await page.keyboard.press('End');
  const svg = (await exported(page, /^SVG/)).toString();
  expect(Number(/width="([\d.]+)"/.exec(svg)[1]) * 0.75).toBeLessThan((345 * 72) / 72.27);
  expect(svg).toContain('font-size="13.33"');
  expect(svg).not.toContain('picked in Phase I');

  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  const figure = page.locator('.printout');
  await expect(figure).toBeVisible();
  const ratios = await figure.evaluate((c: HTMLCanvasElement) => [
    c.width / c.height,
    c.clientWidth / c.clientHeight,
  ]);
  expect(ratios[0]).toBeCloseTo(ratios[1], 1);
  await expect(page.getByText('Every segment is hit')).toBeVisible();
  // A term of the glossary is a button on the screen, and only its words on paper.
  await expect(page.getByRole('button').and(page.locator(':not(.term)'))).toHaveCount(0);
  await expect(page.locator('.term').first()).toHaveCSS('text-decoration-line', 'none');
});
