// A lesson as a Beamer document: a frame for each screen, and one more for each answer.
import { slidesOpening, texEscaped, texWarning, type View } from '../../../wasm/hitseg.js';
import { saveFile } from '../../explorer/files/download.ts';
import { causeOf, showNote } from '../../state/messages.ts';
import { latexOfLine, latexOfProse } from '../../ui/prose/latex.ts';
import type { Lane } from '../../worker/lane.ts';
import { type LessonFile, wholeScreens } from '../format/lesson.ts';
import { hasQuestion } from '../questions/kinds.ts';
import { OffscreenSolver } from '../screens/offscreen-solver.ts';
import { sheetOf, type Words } from './stills.ts';

function bodyOf({ text, aboutFigure, ask, choices, answer }: Words): string {
  const line = (words: string): string => `${latexOfLine(words)}\\par\\smallskip\n`;
  return [
    answer ? '' : latexOfProse(text) + latexOfProse(aboutFigure),
    ask ? `\\smallskip{\\bfseries ${line(ask)}}` : '',
    ...choices.map(line),
    answer ? `\\medskip ${latexOfProse(answer)}` : '',
  ].join('');
}

async function slidesOf(lesson: LessonFile, withAnswers: boolean, lane: Lane): Promise<Blob> {
  const solver = new OffscreenSolver(lane);
  const frame = (exportable: Uint8Array, shown: View, words: Words): Promise<string> =>
    lane.call('slideFrame', [exportable, shown, texEscaped(words.title), bodyOf(words)]);
  const parts = [slidesOpening(lesson.title)];
  for (const screen of wholeScreens(lesson)) {
    for (const isSolved of withAnswers && hasQuestion(screen) ? [false, true] : [false]) {
      parts.push((await sheetOf(solver, screen, isSolved, frame)).picture);
    }
  }
  return new Blob([...parts, '\n\\end{document}\n']);
}

export async function downloadSlides(lesson: LessonFile, withAnswers: boolean): Promise<void> {
  const ending = withAnswers ? '-slides-answers.tex' : '-slides.tex';
  const write = (lane: Lane): Promise<Blob> => slidesOf(lesson, withAnswers, lane);
  const warning = texWarning(JSON.stringify(lesson));
  const isSaved = await saveFile(lesson.title || 'lesson', ending, 'application/x-tex', write);
  if (isSaved && warning) showNote(causeOf(warning));
}
