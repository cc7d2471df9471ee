// A lesson as a Beamer document: a frame for each screen, and one more for each answer.
import { slidesOpening, texWarning, type View } from '../../../wasm/hitseg.js';
import { saveFile } from '../../explorer/files/download.ts';
import { causeOf, showNote } from '../../state/messages.ts';
import { LatexWriter } from '../../ui/prose/latex/prose.ts';
import type { Lane } from '../../worker/lane.ts';
import { type LessonFile, wholeScreens } from '../format/lesson.ts';
import { hasQuestion } from '../questions/kinds.ts';
import { OffscreenSolver } from '../screens/offscreen-solver.ts';
import { sheetOf, type Words } from './stills.ts';

function bodyOf({ text, aboutFigure, ask, choices, answer }: Words, writer: LatexWriter): string {
  const line = (words: string): string => `${writer.line(words)}\\par\\smallskip\n`;
  return [
    answer ? '' : writer.prose(text) + writer.prose(aboutFigure),
    ask ? `\\smallskip{\\bfseries ${line(ask)}}` : '',
    ...choices.map(line),
    answer ? `\\medskip ${writer.prose(answer)}` : '',
  ].join('');
}

export async function slidesOf(
  lesson: LessonFile,
  withAnswers: boolean,
  lane: Lane,
  writer: LatexWriter,
): Promise<Blob> {
  const solver = new OffscreenSolver(lane);
  const frame = (exportable: Uint8Array, shown: View, words: Words): Promise<string> =>
    lane.call('slideFrame', [exportable, shown, writer.title(words.title), bodyOf(words, writer)]);
  const parts = [slidesOpening(writer.title(lesson.title))];
  for (const screen of wholeScreens(lesson)) {
    for (const isSolved of withAnswers && hasQuestion(screen) ? [false, true] : [false]) {
      parts.push((await sheetOf(solver, screen, isSolved, frame)).picture);
    }
  }
  return new Blob([...parts, '\n\\end{document}\n']);
}

export async function downloadSlides(lesson: LessonFile, withAnswers: boolean): Promise<void> {
  const ending = withAnswers ? '-slides-answers.tex' : '-slides.tex';
  const writer = new LatexWriter();
  const write = (lane: Lane): Promise<Blob> => slidesOf(lesson, withAnswers, lane, writer);
  const isSaved = await saveFile(lesson.title || 'lesson', ending, 'application/x-tex', write);
  const warnings = [...writer.warnings, texWarning(JSON.stringify(lesson))].filter(Boolean);
  if (isSaved && warnings.length > 0) showNote(warnings.map(causeOf).join(' '));
}
