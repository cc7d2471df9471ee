// A lesson as one piece of text: for a link, for the browser's storage and for the HTML file.
//
// Sealed inside it are the lesson as JSON, a zero, and the stored bytes of each `link` drawing,
// which `{"bytes": LENGTH}` stands for. Drawings that are alike then compress together.
import { strFromU8, strToU8 } from 'fflate';
import { encodeLink } from '../../../wasm/hitseg.js';
import { bytesOf } from '../format/drawings.ts';
import type { LessonFile, Screen } from '../format/lesson.ts';
import { MOST_BYTES, tooMany } from '../format/limits.ts';
import { joined, packText, unpackText } from '../format/packed-text.ts';
import { Misshapen, placeInWords } from '../format/schema-parts.ts';
import { checkedLesson } from './schema.ts';

const TOO_LARGE = tooMany(MOST_BYTES, 'bytes of text and drawings');

/** Throws `Misshapen` if it could not be read back. */
export function packLesson(given: LessonFile): string {
  const lesson = checkedLesson(given);
  const drawings: Uint8Array[] = [];
  let length = 0;
  const screens = lesson.screens.map((screen: Screen, at: number): object => {
    // The one that was given has its bytes remembered.
    const { drawing } = given.screens[at];
    let bytes: Uint8Array = new Uint8Array();
    try {
      if (drawing) bytes = bytesOf(drawing);
    } catch (error) {
      throw new Misshapen(['screens', at, 'drawing'], (error as Error).message);
    }
    const isLink = drawing && 'link' in drawing;
    const packed = isLink ? { ...screen, drawing: { bytes: bytes.length } } : screen;
    if (isLink) drawings.push(bytes);
    length += JSON.stringify(packed).length + bytes.length;
    if (length > MOST_BYTES) throw new Misshapen(['screens', at], TOO_LARGE);
    return packed;
  });
  const whole = joined([
    strToU8(JSON.stringify({ ...lesson, screens })),
    Uint8Array.of(0),
    ...drawings,
  ]);
  if (whole.length > MOST_BYTES) throw new Misshapen([], TOO_LARGE);
  return packText(whole);
}

function unpacked(text: string): LessonFile {
  const whole = unpackText(text, MOST_BYTES);
  let end = whole.indexOf(0);
  const lesson = JSON.parse(strFromU8(whole.subarray(0, end++)));
  for (const screen of Array.isArray(lesson?.screens) ? lesson.screens : []) {
    const length = screen?.drawing?.bytes;
    if (!Number.isInteger(length) || length < 0) continue;
    screen.drawing = { link: encodeLink(whole.subarray(end, end + length)) };
    end += length;
  }
  return checkedLesson(lesson);
}

export function unpackLesson(text: string): LessonFile {
  try {
    return unpacked(text);
  } catch (error) {
    const place = error instanceof Misshapen && placeInWords(error.path);
    const cause = error instanceof SyntaxError ? 'it holds no lesson' : (error as Error).message;
    throw new Error(`${place ? `the packed lesson, ${place}` : "the lesson's link"}: ${cause}`);
  }
}
