import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { button, downloaded, exported, openText, pixels } from '../support/canvas.ts';
import * as lessons from '../support/lessons.ts';
import { expect, expectAccessible, open, test } from '../support/page.ts';

test.use({ actionTimeout: 30_000 });

const { openLesson, saved, HOMEWORK, RING } = lessons;
const OPEN = HOMEWORK.replace(/hints.*\nsolutions.*\n/, '');
const frozen = (name: string) => readFileSync(`../tests/frozen/lessons-v1/${name}`, 'utf8');

function expectCompiles(tex: string, info) {
  writeFileSync(info.outputPath('slides.tex'), tex);
  try {
    execFileSync('pdflatex', ['-halt-on-error', '-no-shell-escape', 'slides.tex'], {
      cwd: info.outputDir,
    });
  } catch (error) {
    // Without apt, the test command leaves TeX out and says so.
    expect(error.code, String(error.stdout).slice(-1500)).toBe('ENOENT');
  }
}

test('a file opens however it was saved, and the address then links to it', async ({
  page,
  browser,
}) => {
  const text = OPEN.replace('Whole points', 'Café');
  await openLesson(page, text);
  await expect(page).toHaveURL(/#lesson=v1\.[\w-]+$/);
  const link = page.url();
  const other = await lessons.phone(browser, link);
  await expect(other.getByRole('heading', { name: 'Café' })).toBeVisible();
  for (const [name, contents] of [
    ['windows.yml', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['notepad.txt', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['chat.yaml', `\`\`\`yaml\n${text}\`\`\`\n`],
    ['web.yaml', text.replace(/^ +|(?<=^ *\w+:) /gm, (spaces) => '\u00a0'.repeat(spaces.length))],
    ['western.yaml', Buffer.from(`---\n# For Monday\n${text}...\n`, 'latin1')],
  ] as const) {
    await openLesson(page, contents, name);
    await expect(page).toHaveURL(link);
  }
});

test('a mistake names its line, and the open work stays', async ({ page }) => {
  await open(page, 'example=gap');
  for (const [good, bad, message] of [
    [
      '    number: lp',
      '    numbr: lp',
      'line 10, screen 2, numbr: there is no such key; did you mean number?',
    ],
    ['    number: lp', '      number: lp', 'line 10: it is indented further'],
    ['    number: lp', '   number: lp', 'Indent it as far as the keys beside it'],
    ['Which is less?', 'Which is #1?', 'line 12: a # starts a comment'],
    ['Which is less?', '"Is $\\beta$ less?"', 'line 12: a formula has lost a backslash'],
    ['Which is less?', '"Is $\\sum x$ less?"', 'use single quotes'],
    ['ask: Which is less?', 'ask: Which: is less?', 'line 12: Nested mappings'],
    ['ad ce', 'ad cz', 'line 5, screen 1, drawing: "cz"'],
    ['number: lp', 'number: mass(z)', 'line 10, screen 2, number: "z"'],
    ['when: lp < opt', 'when: lp > opt', 'line 13, screen 3, choices: none of them is right'],
    ['the LP cost?', '$\\frac{1$ cost?', 'line 9, screen 2, ask: in the formula'],
    ['version: 1', 'version: 2', 'use a newer hitseg'],
  ]) {
    await openText(page, 'week.yaml', OPEN.replace(good, bad));
    await expect(page.getByTestId('problem')).toContainText(message);
    await expect(page.getByTestId('lp-value')).toHaveText('8');
  }
  await page.goto(`./#lesson=${frozen('packed.txt').slice(0, 200)}`);
  await expect(page.getByTestId('problem')).toContainText('cut off');
  await expect(page.getByTestId('lp-value')).toHaveText('8');

  await openText(page, 'week.yaml', OPEN.replace('number: lp', 'number: mass(z)'));
  await button(page, 'Open it anyway').click();
  await expect(page.getByRole('heading', { name: 'Whole points' })).toBeVisible();
});

const HOSTILE = String.raw`title: </title><script>alert(1)</script>\input{a}
screens:
  - title: <img src=//example.org/a onerror=alert(1)> 100% \input{b}
    drawing:
      points: [{ x: 0, y: 0, label: '<b>\input{c}' }]
      segments: [{ from: [0, 0], to: [1, 0] }]
    text: |
      # <script>alert(1)</script> \input{d}
      ![picture](https://example.org/a.png) [run](javascript:alert(1)) [mail](mailto:a@example.org)
      [data](data:text/html,a) [good](https://example.org/%7B\input{e}) [[names(all)]]

      1. $\href{https://example.org}{a}$ $\includegraphics{https://example.org/a.png}$
      2. $\verb|^^5cinput|$ $a % b$ and $\frac12 \le α$

      $$\sum_p w(p)\,x_p$$
    ask: \end{frame} &amp; what?
    number: lp
`;

test("a stranger's text stays text in the page, on paper and in TeX", async ({ page }, info) => {
  const outside: string[] = [];
  page.on(
    'request',
    (request) => request.url().includes('example.org') && outside.push(request.url()),
  );
  page.on('dialog', (dialog) => outside.push(dialog.message()));
  await open(page);
  await openText(page, 'hostile.yaml', HOSTILE);
  const screen = page.getByTestId('screen');
  await expect(screen).toContainText('<script>alert(1)</script>');
  await expect(screen).toContainText(String.raw`<b>\input{c}`);
  await expect(screen.locator('.katex').first()).toBeVisible();
  await expect(screen.locator('img, script, b')).toHaveCount(0);
  const addresses = await screen
    .locator('a')
    .evaluateAll((all) => all.map((a) => a.getAttribute('href')));
  expect(addresses).toEqual([
    'https://example.org/a.png',
    'https://example.org/%7B%5Cinput%7Be%7D',
  ]);

  const tex = await saved(page, 'Beamer slides');
  expect(tex).not.toMatch(/\\(input|href|includegraphics)|\^\^/);
  expect(tex.match(/\\end\{frame\}/g)).toHaveLength(2);
  expect(tex).toContain(String.raw`\sum _{p}w(p)\mkern3mu x_{p}`);
  await button(page, 'Print').click();
  await expect(page.locator('.handout section')).toContainText('<script>alert(1)</script>');
  expect(outside).toEqual([]);

  expectCompiles(tex, info);
});

test("a drawing's slides set the formulas and live numbers in its notes", async ({
  page,
}, info) => {
  await open(page, 'example=odd-cycle');
  await button(page, 'Edit the description').click();
  await lessons
    .field(page, 'Notes')
    .fill('The **LP** pays [[lp]] & so\n$$x_p = 1/2$$ $\\input{e}$');
  await button(page, 'Done').click();
  const tex = (await exported(page, /^Beamer/)).toString();
  expect(tex).toContain(
    String.raw`The {\bfseries LP} pays 2.5 \& so\par \hitsegdisplay{\hitsegshrink{$\displaystyle x_{p}=1/2$}}`,
  );
  expect(tex).not.toMatch(/\\input/);
  expectCompiles(tex, info);
});

test('a screen of 3,000 paragraphs makes a slide that compiles', async ({ page }, info) => {
  const text = JSON.stringify('a\n\n'.repeat(3000));
  await openLesson(page, `title: Long\nscreens: [{ title: A, drawing: ${RING}, text: ${text} }]`);
  expectCompiles(await saved(page, 'Beamer slides'), info);
});

test('slides and the handout hold the answers only when asked to', async ({ page }) => {
  await openLesson(page, OPEN);
  expect(await saved(page, 'Beamer slides')).not.toContain('Answer');
  await button(page, 'Share').click();
  await page.getByLabel('with the answers').check();
  const tex = (await downloaded(page, () => button(page, 'Beamer slides').click())).toString();
  expect(tex.match(/Answer: [^}]*/g)).toEqual([
    expect.stringMatching(/a, c, [de]/),
    'Answer: 4.5.',
    'Answer: B.',
  ]);
  await button(page, 'Printed handout').click();
  await expect(page.locator('.handout .notice')).toHaveText([/a, c/, 'Answer: 4.5.', 'Answer: B.']);
  await expectAccessible(page);
  await page.getByLabel('with the answers').uncheck();
  await expect(button(page, 'Print')).toBeEnabled();
  await expect(page.locator('.handout section img')).toHaveCount(3);
  await expect(page.locator('.handout .notice')).toHaveCount(0);
  await button(page, 'Close').click();
  await expect(page.getByRole('heading', { name: 'Whole points' })).toBeVisible();
});

test('on paper, a run by hand has its shifts and steps, and a screen its figure', async ({
  page,
}) => {
  await openLesson(page, `${lessons.BY_HAND}  - { title: Prices, show: prices }`);
  await button(page, 'Print').click();
  await page.getByLabel('with the answers').check();
  const [byHand, prices] = [0, 1].map((at) => page.locator('.handout section').nth(at));
  await expect(byHand).toContainText('The shifts are 0.7 on d–e, 0.6 on a–c.');
  await expect(byHand).toContainText(/Picked on d–e: e. Picked on a–c: b. Unhit: a–d.*Cost: 3/);
  await expect(prices).toContainText('The drawing shows 5 prices');
  const picture = await prices.locator('img').getAttribute('src');
  expect(decodeURIComponent(picture).match(/y=1\/2/g)).toHaveLength(5);
  // The lesson has its canvas back.
  await button(page, 'Close').click();
  await expect(page.getByTestId('steps')).toHaveAttribute('data-done', '0');
  expect(await saved(page, 'Beamer slides')).toContain('In the page, this screen also shows');
});

test('on paper a link keeps its words, and an outside one shows its address', async ({ page }) => {
  const text =
    'See [the proof](#handout=whole-proof) and [notes](https://example.org/n).\n\n[Print](#handout=lp)';
  await openLesson(
    page,
    `title: A\nscreens: [{ title: B, drawing: ${RING}, text: ${JSON.stringify(text)} }]`,
  );
  await button(page, 'Print').click();
  await expect(page.locator('.handout .prose')).toHaveText(
    'See the proof and notes (https://example.org/n).',
  );
});

test('the offline page opens on its lesson, and can save itself again', async ({
  page,
  browser,
}, info) => {
  test.skip(process.env.HITSEG_DEV === '1', 'only the built site has the single file');
  await openLesson(
    page,
    OPEN.replace('Week 3', () => '</script><!-- $& Week'),
  );
  const offline = await (await browser.newContext({ offline: true })).newPage();
  let maker = page;
  for (const name of ['first.html', 'second.html']) {
    const html = await saved(maker, 'Offline page (HTML)');
    expect(html.match(/<meta name="hitseg-lesson" content="v/g)).toHaveLength(1);
    expect(html).toContain('Permission is hereby granted');
    writeFileSync(info.outputPath(name), html);
    await offline.goto(pathToFileURL(info.outputPath(name)).href);
    await expect(offline.locator('.lesson-head')).toContainText('</script><!-- $& Week');
    await button(offline, 'Next').click();
    await expect(offline.getByRole('heading', { name: 'Fractions' })).toBeVisible();
    // The second file holds the same lesson, and would go on from here.
    await button(offline, 'Back').click();
    await expect(offline.getByRole('heading', { name: 'Whole points' })).toBeVisible();
    maker = offline;
  }
  await openLesson(page, readFileSync(info.outputPath('second.html')), 'second.html');
  await expect(page.getByRole('heading', { name: 'Whole points' })).toBeVisible();
});

test('a lesson too large for a link offers its file, and survives a reload', async ({ page }) => {
  const noise = (seed: number) =>
    Array.from({ length: 900 }, (_, at) =>
      Math.abs(Math.sin(seed * 1000 + at))
        .toString(36)
        .slice(2, 11),
    ).join(' ');
  const screens = Array.from(
    { length: 16 },
    (_, at) => `  - { title: S${at}, drawing: ${RING}, text: ${noise(at)} }`,
  );
  await openLesson(page, `title: Long\nscreens:\n${screens.join('\n')}`);
  await expect(page).toHaveURL(/#lesson=local\.\w+$/);
  await page.reload();
  await button(page, 'Share').click();
  await expect(page.getByText('too large for a link')).toBeVisible();
  const file = await downloaded(page, () => button(page, 'Download').click());
  expect(file.toString()).toContain(noise(15));
});

test('version 1 of the file, the link, the answers and the progress still open', async ({
  page,
}) => {
  await lessons.editLesson(page, frozen('lesson.yaml'));
  const fromFile = await saved(page, 'Lesson file (YAML)');
  await open(page, `lesson=${frozen('packed.txt').trim()}`);
  await expect(page.getByTestId('screen')).toContainText('The LP pays 4.5');
  const rows = await lessons.marksFor(page, frozen('handed-in.txt'));
  expect(rows).toEqual([['Åsa', '4 / 5', '✓ a, c, d', '✗ 5', '✓ B', '✓ shift 0.1', '✓ b, d', '']]);
  await page.keyboard.press('Escape');

  await page.evaluate(
    (items) => {
      for (const [key, value] of Object.entries(items)) localStorage.setItem(key, String(value));
    },
    JSON.parse(frozen('local-storage.json')),
  );
  await open(page);
  await button(page, 'Lessons').click();
  for (const id of ['problem', 'lattice']) {
    await expect(page.locator(`a[href="#lesson=${id}"] small`)).toHaveText(/\d+ of \d+/);
  }
  await page
    .getByRole('link', { name: /^Every key/ })
    .last()
    .click();
  await expect(lessons.field(page, 'Lesson title')).toHaveValue('Every key');
  expect(await saved(page, 'Lesson file (YAML)')).toBe(fromFile);
});

test('a dropped lesson opens, and under Predict a screen waits to be guessed', async ({ page }) => {
  await open(page, 'predict=1');
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'lesson.yaml'));
    return transfer;
  }, 'version: 1\ntitle: Dropped\nscreens:\n  - { title: A row, drawing: { example: welcome }, step: shift m }\n');
  await page.getByTestId('drawing').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByRole('heading', { name: 'A row' })).toBeVisible();
  await open(page, `${new URL(page.url()).hash.slice(1)}&predict=1`);
  await expect(button(page, 'Show the answer')).toBeVisible();
  const before = await pixels(page);
  await button(page, 'Show the answer').click();
  await expect.poll(() => pixels(page)).not.toBe(before);
});
