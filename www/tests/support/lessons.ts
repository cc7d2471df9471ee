import { readdirSync, readFileSync } from 'node:fs';
import type { Browser, Page } from '@playwright/test';
import { parse } from 'yaml';
import { button, downloaded, openText } from './canvas.ts';
import { expect, open } from './page.ts';

export * from './lesson-texts.ts';

/** Those that ship. */
export const LESSONS = readdirSync('lessons').map((file) => ({
  id: file.replace(/^\d+-|\.yaml$/g, ''),
  ...parse(readFileSync(`lessons/${file}`, 'utf8')),
}));

export const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });

export async function openLesson(page: Page, yaml: string | Buffer, name = 'lesson.yaml') {
  await open(page);
  await openText(page, name, yaml);
  await expect(page.getByTestId('screen')).toBeVisible();
}

export async function editLesson(page: Page, yaml: string) {
  await openLesson(page, yaml);
  await button(page, 'Copy and edit').click();
  if (yaml.includes('solutions: false')) await button(page, 'I teach it').click();
  await expect(field(page, 'Lesson title')).toBeVisible();
}

export async function sharedLink(page: Page): Promise<string> {
  await button(page, 'Share').click();
  const link = await field(page, 'Link').inputValue();
  await page.keyboard.press('Escape');
  return link;
}

/** What a button of the Share dialog downloads. */
export async function saved(page: Page, name: string): Promise<string> {
  await button(page, 'Share').click();
  const file = await downloaded(page, () => button(page, name).click());
  await page.keyboard.press('Escape');
  return file.toString();
}

/** A browser that has never seen the page. */
export async function phone(browser: Browser, link: string): Promise<Page> {
  const options = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };
  const page = await (await browser.newContext(options)).newPage();
  await page.goto(link);
  return page;
}

export async function handIn(page: Page, name: string): Promise<string> {
  await button(page, 'Hand in').click();
  await page.getByLabel('Your name').fill(name);
  const link = await field(page, 'Your link').inputValue();
  await page.keyboard.press('Escape');
  return link;
}

/** The cells of each student's row. */
export async function marksFor(page: Page, pasted: string): Promise<string[][]> {
  await button(page, 'Lessons').click();
  await button(page, 'Mark homework…').click();
  await field(page, "Students' links").fill(pasted);
  await expect(page.getByTestId('marks')).toBeVisible();
  const rows = await page.getByTestId('marks').locator('tbody tr').all();
  const cells = await Promise.all(rows.map((row) => row.locator('th, td').allTextContents()));
  return cells.map((row) => row.map((text) => text.trim()));
}
