import { readdirSync, readFileSync } from 'node:fs';
import type { Browser, Page } from '@playwright/test';
import { parse } from 'yaml';
import { button, downloaded, openText } from './canvas.ts';
import { expect, open } from './page.ts';

/** Those that ship. */
export const LESSONS = readdirSync('lessons').map((file) => ({
  id: file.replace(/^\d+-|\.yaml$/g, ''),
  ...parse(readFileSync(`lessons/${file}`, 'utf8')),
}));

export const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });

/** A ring of five, with a light corner: LP 4.5, and OPT 5 by a c e or a c d. */
export const RING = '{ grid: 1.2.2 ..... 2...2, segments: ab bc de ad ce }';

export const HOMEWORK = `version: 1
title: Week 3
hints: false
solutions: false
screens:
  - title: Whole points
    drawing: ${RING}
    ask: Find the cheapest hitting set.
    task: cheapest
  - title: Fractions
    ask: What does the LP cost?
    number: lp
  - title: Both
    ask: Which is less?
    choices:
      - { say: OPT, when: opt < lp }
      - { say: The LP, when: lp < opt }
`;

/** The shifts pick e below and b above, which leaves a–d to be repaired. */
export const BY_HAND = `title: By hand
hints: false
screens:
  - title: Every step
    drawing: { grid: 1.1.1 ..... 1...1, segments: ab bc de ad ce, masses: 1/2, shifts: 0.7 0.6 }
    step: lp
    ask: Do it.
    task: steps
`;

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
