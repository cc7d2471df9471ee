// Finds the students' links in whatever is pasted: a list, mails, or a column of a spreadsheet.

import { parseAddress } from '../../address/fragment.ts';
import type { Address } from '../../address/keys.ts';
import { causeOf } from '../../state/messages.ts';
import { unpackWork, type Work } from '../format/answers.ts';
import { type Exercise, exerciseAt } from './exercises.ts';

export const MOST_LINKS = 2_000;
export const LONGEST_PASTE = 30_000_000;
const LONGEST_NAME = 200;

export interface Submission {
  /** Of the pasted text, from 1. */
  line: number;
  name: string;
  /** Either these three, or the reason. */
  handed?: { address: Address; exercise: Exercise; work: Work };
  failure?: string;
}

interface Found {
  line: number;
  /** What stands before it on its line. */
  label: string;
  link: string;
  /** With the lines after it, in case a mail program broke it. */
  mended: string;
}

const LINK = /(?:https?:\/\/|file:\/\/|#(?=lesson=|example=|v\d+\.))[^\s"<>,]+/g;
const REST_OF_LINK = /^[> ]*([\w=&.%;#/-]+)\s*$/;

function linksIn(text: string): Found[] {
  const lines = text.split(/\r\n?|\n/);
  const found: Found[] = [];
  for (let at = 0; at < lines.length; at++) {
    let end = 0;
    for (const { 0: link, index } of lines[at].matchAll(LINK)) {
      const label = lines[at].slice(end, index).replace(/^[\s>"',;]+|[\s:<("',;–-]+$/g, '');
      end = index + link.length;
      let mended = link;
      for (let next = at + 1; end === lines[at].trimEnd().length && next < lines.length; next++) {
        const rest = REST_OF_LINK.exec(lines[next])?.[1];
        if (!rest || rest.search(LINK) === 0) break;
        mended += rest;
      }
      // A signature's web address is nobody's homework.
      if (/#|%(25)*23/.test(mended))
        found.push({ line: at + 1, label: label.slice(-LONGEST_NAME), link, mended });
      if (found.length > MOST_LINKS) {
        throw new Error(`Mark at most ${MOST_LINKS.toLocaleString('en')} links at a time`);
      }
    }
  }
  return found;
}

/** `pause` is awaited between links, and may throw to end the reading. */
export async function readSubmissions(
  text: string,
  pause: () => Promise<void>,
): Promise<Submission[]> {
  if (text.length > LONGEST_PASTE) {
    throw new Error(`Paste at most ${LONGEST_PASTE.toLocaleString('en')} characters at a time`);
  }
  const known = new Map<string, Exercise>();
  const read = async (link: string): Promise<NonNullable<Submission['handed']>> => {
    const address = parseAddress(link);
    const { answers } = address;
    const exercise = await exerciseAt(address, known);
    return {
      address,
      exercise,
      work: answers === undefined ? { answers: {} } : unpackWork(answers),
    };
  };
  const submissions: Submission[] = [];
  for (const { line, label, link, mended } of linksIn(text)) {
    await pause();
    try {
      const handed = await read(mended).catch((): ReturnType<typeof read> => read(link));
      submissions.push({ line, name: handed.work.name?.trim() || label, handed });
    } catch (error) {
      submissions.push({ line, name: label, failure: causeOf(error) });
    }
  }
  return submissions;
}
