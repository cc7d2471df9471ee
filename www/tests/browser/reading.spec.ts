import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { sketchOf } from '../support/canvas.ts';
import { expect, expectAccessible, open, solved, test } from '../support/page.ts';

const FILES = '../tests/files';

function choose(page: Page, ...paths: string[]) {
  return page.getByTestId('open-file').setInputFiles(paths.map((path) => `${FILES}/${path}`));
}

function give(page: Page, files: Record<string, string>) {
  const payloads = Object.entries(files).map(([name, text]) => ({
    name,
    mimeType: 'text/plain',
    buffer: Buffer.from(text),
  }));
  return page.getByTestId('open-file').setInputFiles(payloads);
}

const named = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const lp = (page: Page) => page.getByTestId('lp-value');

test('an unknown column of numbers is asked about, with a preview', async ({ page }) => {
  await open(page, 'example=gap');
  await give(page, { 'tolls.csv': 'x,y,x2,y2,age,toll\n0,0,,,40,5\n2,0,,,50,3\n0,0,2,0,,\n' });
  const chooser = page.getByTestId('column-chooser');
  await expect(chooser.getByRole('status')).toContainText('weights from 40 to 50');
  await expect(chooser.getByRole('row')).toHaveCount(4);
  await expect(lp(page)).toHaveText('8');
  await expectAccessible(page);

  await page.keyboard.press('Escape');
  await expect(page.getByTestId('problem')).toContainText('"age" and "toll"');
  await named(page, 'Choose columns').click();
  await chooser.getByRole('combobox', { name: 'x2' }).selectOption('Leave out');
  await expect(chooser.getByRole('status')).toContainText('no column is named x2');
  await expect(named(page, 'Open')).toBeDisabled();
  await chooser.getByRole('combobox', { name: 'x2' }).selectOption('To x');
  await chooser.getByRole('combobox', { name: 'toll' }).selectOption('Weight');
  await expect(chooser.getByRole('combobox', { name: 'age' })).toHaveValue('ignore');
  await named(page, 'Open').click();
  await expect(lp(page)).toHaveText('3');
});

test('points and segments open from two files, with or without headers', async ({ page }) => {
  await open(page);
  await give(page, { 's.csv': 'x1,y1,x2,y2\n0,0,2,0', 'p.csv': 'x,y,cost\n0,0,5\n2,0,4' });
  await expect(lp(page)).toHaveText('4');
  await give(page, { 'p.txt': '0 0 7\n2 0 6', 's.txt': '0 0 2 0' });
  await named(page, 'Open').click();
  await expect(lp(page)).toHaveText('6');
});

test("an Ipe document's page and view can be chosen, and its PDF opens", async ({ page }) => {
  await open(page);
  await choose(page, 'ipe/slides.ipe');
  await expect(lp(page)).toHaveText('2');
  const report = page.getByTestId('file-report');
  await expect(report).toContainText('hidden layer "extra"');
  await report.getByRole('combobox', { name: 'View' }).selectOption('3: moved');
  await expect(lp(page)).toHaveText('1');
  await report.getByRole('combobox', { name: 'Page' }).selectOption('3: Limits');
  await expect(lp(page)).toHaveText('3');
  await choose(page, 'ipe/dragged-mark.pdf');
  await expect(report).toContainText('snapped point 2');
  await expect(lp(page)).toHaveText('1');
});

test('a point that all but lies on a segment is snapped on request, and undo takes it back', async ({
  page,
}) => {
  await open(page);
  await give(page, { 'gap.csv': 'x,y,x2,y2\n0,0\n2,3\n2,0.0001\n0,0,4,0\n2,-1,2,3' });
  await expect(page.getByTestId('file-report')).toContainText('almost lies on segment 0');
  await expect(lp(page)).toHaveText('2');
  await named(page, 'Snap').click();
  await expect(lp(page)).toHaveText('1');
  await page.keyboard.press('Control+z');
  await expect(lp(page)).toHaveText('2');
});

test('workbooks read as on the command line, by a module that loads only then', async ({
  page,
}) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await open(page);
  await choose(page, 'streets/cost-column.csv');
  await expect(lp(page)).toHaveText('3');
  const expected = await sketchOf(page);
  expect(requests.filter((url) => /workbook/.test(url))).toEqual([]);

  for (const name of readdirSync(`${FILES}/streets`).filter((name) => /xlsx|ods/.test(name))) {
    await open(page, 'example=gap');
    await choose(page, `streets/${name}`);
    await expect(lp(page)).toHaveText('3');
    expect(await sketchOf(page), name).toBe(expected);
  }
  await choose(page, 'unclear/formula.xlsx');
  await expect(page.getByTestId('problem')).toContainText('saved without its value');
  await choose(page, 'unclear/two-years.xlsx');
  await page.getByRole('checkbox', { name: '2023' }).click();
  await named(page, 'Open').click();
  await expect(lp(page)).toHaveText('4');
});

test('each unusual workbook gives what it gives on the command line', async ({ page }) => {
  await open(page);
  const expected = JSON.parse(readFileSync(`${FILES}/workbooks.json`, 'utf8'));
  for (const [name, [optimum, told]] of Object.entries<[number | null, string | null]>(expected)) {
    await page.evaluate(() => location.assign('#example=gap'));
    await expect(lp(page)).toHaveText('8');
    await choose(page, `workbooks/${name}`);
    const words = page.getByTestId(optimum === null ? 'problem' : 'file-report');
    if (told) await expect(words, name).toContainText(told, { ignoreCase: true });
    await expect(lp(page), name).toHaveText(String(optimum ?? 8));
    if (!told) await expect(words, name).toHaveCount(0);
    if (optimum === null) await page.getByRole('button', { name: 'Dismiss' }).click();
    else if (told) await page.getByRole('tab', { name: 'Steps' }).click({ trial: true });
  }
});

test('the single file opens a workbook', async ({ page }) => {
  await page.goto(pathToFileURL('../dist/hitseg.html').href);
  await solved(page);
  await choose(page, 'streets/three-sheets.ods');
  await expect(lp(page)).toHaveText('3');
});

test('a drawing of segments alone opens large enough to work on', async ({ page }) => {
  await open(page);
  const paths = '<path>100 500 m 300 500 l</path><path>200 400 m 200 600 l</path>';
  await give(page, { 'cross.ipe': `<ipe version="70218"><page>${paths}</page></ipe>` });
  await expect(page.getByTestId('problem')).toContainText('2 segments have no point');
  // Empty segments are red.
  const share = () =>
    page.getByTestId('drawing').evaluate((canvas: HTMLCanvasElement) => {
      const { width, height } = canvas;
      const pixels = canvas.getContext('2d')?.getImageData(0, 0, width, height).data ?? [];
      const rows = new Set<number>();
      for (let at = 0; at < pixels.length; at += 4) {
        if (pixels[at] > 150 && pixels[at + 1] < 60) rows.add(Math.floor(at / 4 / width));
      }
      return (Math.max(...rows) - Math.min(...rows)) / height;
    });
  await expect.poll(share).toBeGreaterThan(0.4);
});
