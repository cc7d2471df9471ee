// A lesson as one HTML file: the single-file build of the page, with the lesson named in its head.

import { saveFile } from '../../explorer/files/download.ts';
import { packLesson } from '../files/packed-lesson.ts';
import type { LessonFile } from '../format/lesson.ts';
import { EMBEDDED_AS } from '../format/lesson.ts';

const SINGLE_FILE = 'hitseg.html';
const CHARSET = /<meta charset="utf-8"\s*\/?>/;

/** This page is the single file, which cannot read itself from disk. */
function ownSource(): string {
  const copy = document.documentElement.cloneNode(true) as HTMLElement;
  for (const name of ['data-theme', 'class', 'style']) copy.removeAttribute(name);
  copy.querySelector(`meta[name="${EMBEDDED_AS}"]`)?.remove();
  copy.querySelector('#page')?.replaceChildren('Loading hitseg…');
  copy.querySelector('title')?.replaceChildren('hitseg');
  // The licences follow the page.
  const comments = [...document.childNodes].filter(
    (node: Node): boolean => node instanceof Comment,
  );
  const notices = comments.map(({ nodeValue }: Node): string => `<!--${nodeValue}-->`);
  return ['<!doctype html>', copy.outerHTML, ...notices].join('\n');
}

async function source(): Promise<string> {
  if (!document.querySelector('script[type="module"][src]')) return ownSource();
  const response = await fetch(SINGLE_FILE).catch((): never => {
    throw new Error('the page could not be downloaded. Check the connection');
  });
  const text = response.ok ? await response.text() : '';
  if (!CHARSET.test(text)) throw new Error(`this site has no ${SINGLE_FILE} beside its page`);
  return text;
}

export function downloadPage(lesson: LessonFile): Promise<boolean> {
  return saveFile(lesson.title || 'lesson', '.html', 'text/html', async (): Promise<Blob> => {
    // It is base64url, so nothing of the author's is ever markup.
    const meta = `<meta name="${EMBEDDED_AS}" content="${packLesson(lesson)}">`;
    return new Blob([
      (await source()).replace(CHARSET, (charset: string): string => charset + meta),
    ]);
  });
}
