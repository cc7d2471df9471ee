// Finds what looks like a hand-in in any text, however mail programs have encoded or broken it.
import { fragmentIn } from '../../address/repair.ts';

export interface FoundLink {
  /** Of the text, from 1. */
  line: number;
  /** What stands before it on its line, or else the sender of its mail. */
  label: string;
  /** Where it ends is not known, so these are its possible lengths, from the shortest up. */
  readings: string[];
  /** Why it cannot be read, if that is plain already. */
  failure?: string;
}

const LONGEST_LABEL = 200;
const MOST_READINGS = 60;
/** No mail program breaks its lines as early as this. */
const SHORT_PIECE = 30;

const WORD = /[^\s"<>,]+/g;
const START = /https?:\/\/|file:\/\/|(?:#|%23)(?=lesson=|example=|v\d+\.)/i;
const NEXT_PIECE = /(?:[^\S\n]+|[^\S\n]*\n(?:[^\S\n]|>)*)([\w=&.%;#/?*!$:~+\\-]+)/y;
const OUR_KEYS = /^v\d+\.|(?:^|&|;|%26)(?:lesson|challenge|answers)(?:=|%3D)/i;
const ANSWERS = /answers(?:=|%(?:25)*3D|-3D)v\d/i;
const QUOTED_PRINTABLE = /(?:lesson|answers|challenge|url|href|[?&][uqa])=3D/;
const BASE64_BODY = /\n\n((?:[A-Za-z\d+/]{60,76}\n)+[A-Za-z\d+/]*=*)$/gm;
/** Services that keep the real address to themselves. */
const HIDING = /^https?:\/\/[\w.-]*(?:mimecast\w*\.com\/s|bit\.ly|tinyurl\.com|is\.gd|t\.co)\/\w/i;
const HIDDEN = 'This address hides the link. Open it, and paste the address that it leads to.';
const HEADLESS = 'These are answers, but the start of their link is missing.';

/** Bytes, one in each character. */
function fromUtf8(bytes: string): string {
  return new TextDecoder().decode(Uint8Array.from(bytes, (byte: string) => byte.charCodeAt(0)));
}

function fromQuotedPrintable(lines: string): string {
  const whole = lines.replace(/= *\n/g, '');
  if (!QUOTED_PRINTABLE.test(whole)) return lines;
  const plain = whole.replace(/(?:=[\dA-F]{2})+/g, (codes: string): string =>
    fromUtf8(codes.replace(/=(..)/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))),
  );
  // These signs keep the lines' numbers, and do not end a link.
  return plain + '\r'.repeat(lines.split('\n').length - 1);
}

function fromBase64(whole: string, body: string): string {
  try {
    const plain = fromUtf8(atob(body));
    return START.test(plain) ? `\n\n${plain.replaceAll('\r', '')}` : whole;
  } catch {
    return whole;
  }
}

function decoded(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(BASE64_BODY, fromBase64)
    .replace(/^(?:.*= *\n)*.*/gm, fromQuotedPrintable)
    .replace(/<wbr\s*\/?>|[\u00ad\u200b]/g, '')
    .replace(/<br\s*\/?>(?!\n)/g, ' ');
}

/** The link's first piece, and those that may continue it. */
function piecesFrom(text: string, first: string, end: number): string[] {
  const pieces = [first];
  const isShort = (piece: string = ''): boolean => piece.length < SHORT_PIECE;
  NEXT_PIECE.lastIndex = end;
  for (let next = NEXT_PIECE.exec(text); next; next = NEXT_PIECE.exec(text)) {
    const [gap, piece] = next;
    const [earlier, last] = [pieces.at(-2), pieces[pieces.length - 1]];
    // Quoting breaks a full line again, which leaves one short line between two long ones.
    if (earlier && isShort(last) && (isShort(earlier) || !gap.includes('\n'))) break;
    // A filter's address goes on with the link, and the page's address with its fragment.
    const goesOn = piece.search(START) > 0 || /(?:__|[?&]\w+=|\/)$/.test(last);
    const hasFragment = (own: string): boolean => /#|%(?:25)*23|lesson=/.test(own);
    if (START.test(piece) && (!goesOn || pieces.some(hasFragment))) break;
    pieces.push(piece);
  }
  return pieces;
}

/** Answers come last and have a checksum, so the shortest reading in which they are whole is right. */
function readingsOf(pieces: string[]): string[] {
  const whole = pieces.join('');
  const least = whole.search(ANSWERS);
  let length = 0;
  const ends = pieces.map((piece: string): number => (length += piece.length));
  const wanted = least < 0 ? ends.slice(-MOST_READINGS) : ends.filter((end) => end > least);
  return wanted.slice(0, MOST_READINGS).map((end: number): string => whole.slice(0, end));
}

function labelOf(before: string): string {
  const words = before.slice(-5 * LONGEST_LABEL).replace(/<[^>]*(?:>|$)|&nbsp;/g, ' ');
  return words
    .replace(/^[\s>"',;)\]]+|[\s:<(["',;–-]+$/g, '')
    .replace(/\s+/g, ' ')
    .slice(-LONGEST_LABEL);
}

export function* linksIn(given: string): Generator<FoundLink> {
  const text = decoded(given);
  let [line, sender] = [0, ''];
  /** How many of the words to come may be the rest of the last link. */
  let following = 0;
  for (const { 0: row, index: offset } of text.matchAll(/^.*/gm)) {
    line++;
    sender = labelOf(/^From: +(.*)/.exec(row)?.[1] ?? sender);
    let end = 0;
    for (const { 0: word, index } of row.matchAll(WORD)) {
      const [start, isRest] = [word.search(START), following-- > 0];
      if (start < 0 && (isRest || !ANSWERS.test(word))) continue;
      const first = word.slice(Math.max(0, start)).replace(/^%23/, '#');
      const pieces = piecesFrom(text, first, offset + index + word.length);
      const readings = readingsOf(pieces);
      const before = row.slice(end, start > 0 && !word.includes('/') ? index + start : index);
      end = index + word.length;
      const found = { line, label: labelOf(before) || sender, readings };
      const fragment = fragmentIn(readings[readings.length - 1]);
      if (start < 0) yield { ...found, failure: HEADLESS };
      else if (HIDING.test(first)) yield { ...found, failure: HIDDEN };
      // A signature's web address is nobody's homework.
      else if (OUR_KEYS.test(fragment) || /hitseg/i.test(first)) yield found;
      else continue;
      [following, sender] = [pieces.length - 1, ''];
    }
  }
}
