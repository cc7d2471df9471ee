// A screen as it stands still: its picture and its words, with or without the answer.
import type { Explorer, Mark, Theme, View } from '../../../wasm/hitseg.js';
import { view } from '../../state/view.ts';
import { literal } from '../../ui/prose/literal.ts';
import type { Lane } from '../../worker/lane.ts';
import { type Choice, firstWord, type Screen, type WholeScreen } from '../format/lesson.ts';
import { inWords, letterOf } from '../player/solution.ts';
import { entriesOf, marksOfAnswer } from '../player/TaskAnswer.tsx';
import { onPaper } from '../questions/steps/answer.ts';
import { solve } from '../screens/checking.ts';
import { FIGURES } from '../screens/figures.ts';
import type { OffscreenSolver } from '../screens/offscreen-solver.ts';
import { faultInWords, type Prepared, prepare } from '../screens/preparing.ts';
import { cameraFor } from '../screens/staging.ts';

/** All its words are prose, with the numbers filled in. */
export interface Words {
  title: string;
  text: string;
  /** Stands in for the screen's figure where that cannot be shown. Empty if it has none. */
  aboutFigure: string;
  ask?: string;
  /** Each starts with its letter. */
  choices: string[];
  answer?: string;
}

export interface Sheet<Picture> extends Words {
  picture: Picture;
}

export type Painter<Picture> = (
  exportable: Uint8Array,
  shown: View,
  words: Words,
) => Promise<Picture>;

const SIZE = { width: 480, height: 400 };
const MOST_HEIGHT = 520;
/** The picture is shrunk to stand beside the text, and its type must still be read. */
const TYPE_SCALE = 1.25;

export function svgOf(lane: Lane, theme: Theme): Painter<string> {
  return async (exportable: Uint8Array, shown: View): Promise<string> =>
    new TextDecoder().decode(await lane.call('exportFile', [exportable, 'svg', shown, theme]));
}

/** As an image, an SVG can neither run nor load anything. */
export function pictureAddress(svg: string): string {
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

function answerOf(board: Explorer, prepared: Prepared): { answer: string; marks: Mark[] } {
  const { screen, question, laterMarks } = prepared;
  const solution = solve(board, prepared) ?? [];
  const isMarked = question && solution.length === question.names.length && screen.task !== 'steps';
  const own = isMarked ? marksOfAnswer(question, entriesOf(question, question.solution)) : [];
  const head =
    screen.task === 'steps'
      ? `**Answer.** ${literal(onPaper(board, solution as number[]).steps.join('. '))}.`
      : `**Answer: ${literal(inWords(prepared, solution))}.**`;
  return { answer: `${head} ${screen.right ?? ''}`, marks: [...laterMarks, ...own] };
}

function askOf(board: Explorer, { screen, question }: Prepared): string | undefined {
  if (screen.task !== 'steps' || !question) return screen.ask;
  return `${screen.ask ?? ''} ${literal(onPaper(board, question.solution).given)}`;
}

function aboutFigure({ show }: Screen): string {
  const [id] = firstWord(show);
  if (!Object.hasOwn(FIGURES, id)) return '';
  return `*In the page, this screen also shows “${literal(FIGURES[id].title)}”.*`;
}

export function sheetOf<Picture>(
  solver: OffscreenSolver,
  written: WholeScreen,
  withAnswer: boolean,
  paint: Painter<Picture>,
): Promise<Sheet<Picture>> {
  return solver.use(
    written.drawing,
    written,
    (board: Explorer): Promise<Sheet<Picture>> => sheetOn(board, written, withAnswer, paint),
  );
}

/** `board` holds the screen's drawing, solved. */
export async function sheetOn<Picture>(
  board: Explorer,
  written: WholeScreen,
  withAnswer: boolean,
  paint: Painter<Picture>,
): Promise<Sheet<Picture>> {
  const prepared = prepare(board, written);
  const { screen, isAsking, faults, marks, laterMarks } = prepared;
  if (faults.length > 0)
    throw new Error(`“${screen.title}” has a mistake. ${faultInWords(faults[0])}`);
  const solved = isAsking && withAnswer ? answerOf(board, prepared) : undefined;
  board.setMarks('lesson', [...marks, ...(isAsking ? (solved?.marks ?? []) : laterMarks)]);
  const end = screen.task === 'steps' ? board.steps().length - 1 : prepared.after;
  const time = (solved && end) ?? prepared.step;
  const shown: View = {
    ...view.peek(),
    ...SIZE,
    ...{ camera: undefined, hover: undefined, focus: undefined, blockStep: undefined },
    time,
    scale: TYPE_SCALE,
    strip: screen.strip ?? true,
    legend: false,
    heldBand: undefined,
    unfaded: false,
    gauges: false,
    conceal: !!screen.conceal && ((isAsking && !solved) || screen.reveal === false),
  };
  const lettered = ({ say }: Choice, at: number): string => `**${letterOf(at)}.** ${say}`;
  const words = {
    title: screen.title,
    text: screen.text ?? '',
    aboutFigure: aboutFigure(screen),
    ask: askOf(board, prepared),
    choices: screen.choices?.map(lettered) ?? [],
    answer: solved?.answer,
  };
  // A wide drawing needs less paper, and one over a shelf needs more.
  if (!screen.view) shown.height = Math.min(MOST_HEIGHT, Math.ceil(board.naturalHeight(shown)));
  const camera = cameraFor(board, screen, shown);
  return { ...words, picture: await paint(board.exportable(), { ...shown, camera }, words) };
}
