// Opens a lesson's file. It is read and checked whole before the open work gives way.

import { runTask } from '../explorer/files/task.ts';
import { leaving } from '../navigation/go.ts';
import { showNote, showProblem } from '../state/messages.ts';
import { nameOfFile } from '../teaching/files/names.ts';
import { packLesson, unpackLesson } from '../teaching/files/packed-lesson.ts';
import { type ReadLesson, readLesson } from '../teaching/files/yaml.ts';
import { drawingAt, EMBEDDED_AS, type LessonFile } from '../teaching/format/lesson.ts';
import { MOST_BYTES, SOLVING_SECONDS, tooMany } from '../teaching/format/limits.ts';
import { Misshapen } from '../teaching/format/schema-parts.ts';
import { checkScreen } from '../teaching/screens/checking.ts';
import { OffscreenSolver } from '../teaching/screens/offscreen-solver.ts';
import { count } from '../ui/numbers.ts';
import type { Lane } from '../worker/lane.ts';
import { openLink } from './address.ts';

/** As base64, with the head of the page round it. */
const MOST_EMBEDDED = 2 * MOST_BYTES;

/** By its byte order mark; else UTF-8; else as Windows writes Western text. */
function decoded(bytes: Uint8Array): { text: string; isAssumed?: boolean } {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  const encoding = isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8';
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    return { text: new TextDecoder('windows-1252').decode(bytes), isAssumed: true };
  }
}

async function mistakesIn({ lesson, blame, slips }: ReadLesson, lane: Lane): Promise<string[]> {
  const [solver, mistakes] = [new OffscreenSolver(lane), [...slips]];
  const deadline = performance.now() + 1000 * SOLVING_SECONDS;
  for (const [at, screen] of lesson.screens.entries()) {
    // The player tells of the rest as it comes to them.
    if (performance.now() > deadline) break;
    const { faults } = await checkScreen(solver, drawingAt(lesson, at), screen);
    for (const { path, cause } of faults) mistakes.push(blame(['screens', at, ...path], cause));
  }
  return mistakes;
}

function show(lesson: LessonFile, packed: string): Promise<void> {
  return openLink(`#lesson=${nameOfFile(lesson, packed)}`);
}

export async function openLessonFile(contents: Blob, name: string): Promise<void> {
  const start = new Uint8Array(await contents.slice(0, MOST_EMBEDDED).arrayBuffer());
  const { text, isAssumed } = decoded(start);
  const pattern = new RegExp(`<meta name="${EMBEDDED_AS}" content="([\\w.-]*)"`);
  const embedded = /^\s*<!doctype html/i.test(text) && pattern.exec(text)?.[1];
  if (embedded) return show(unpackLesson(embedded), embedded);

  if (contents.size > MOST_BYTES) throw new Error(tooMany(MOST_BYTES, 'bytes'));
  const read = readLesson(text);
  let packed: string;
  try {
    packed = packLesson(read.lesson);
  } catch (error) {
    throw error instanceof Misshapen ? new Error(read.blame(error.path, error.message)) : error;
  }
  // A slow check must not replace what the user has opened since.
  const stop = new AbortController();
  leaving.peek().addEventListener('abort', (): void => stop.abort());
  const check = (lane: Lane): Promise<string[]> => mistakesIn(read, lane);
  const [first, ...others] = await runTask(`Checking ${name}`, check, stop);
  const open = (): Promise<void> => show(read.lesson, packed);
  if (first === undefined) {
    await open();
    if (isAssumed) showNote(`${name} is not Unicode, so it was read as Windows-1252.`);
    return;
  }
  const more = others.length > 0 ? `. It has ${count(others.length, 'more mistake')}` : '';
  showProblem(`Did not open ${name}: ${first.replace(/\.$/, '')}${more}`, {
    label: 'Open it anyway',
    run: open,
  });
}
