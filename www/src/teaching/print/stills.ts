// A screen as it stands still: its picture and its words, with or without the answer.
import type { Explorer, Theme, View } from '../../../wasm/hitseg.js';
import { view } from '../../state/view.ts';
import { literal } from '../../ui/prose/literal.ts';
import type { Lane } from '../../worker/lane.ts';
import { firstWord, letterOf, type Screen, type WholeScreen } from '../format/lesson.ts';
import type { PrintedSolution, Question } from '../questions/kind.ts';
import { kindOf } from '../questions/kinds.ts';
import { FIGURES } from '../screens/figures.tsx';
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

function answerOf(
  question: Question,
  { right = '' }: Screen,
): PrintedSolution & { answer: string } {
  const printed = question.printedSolution?.() ?? {};
  const head = printed.words
    ? `**Answer.** ${literal(printed.words)}.`
    : `**Answer: ${literal(question.inWords(question.solution() ?? []))}.**`;
  return { ...printed, answer: `${head} ${right}` };
}

function askOf({ screen, question }: Prepared): string | undefined {
  const given = question?.givenOnPaper?.();
  return given ? `${screen.ask ?? ''} ${literal(given)}` : screen.ask;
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
    (board: Explorer): Promise<Sheet<Picture>> =>
      sheetOn(board, prepare(board, written), withAnswer, paint),
  );
}

/** `board` holds the screen's drawing, solved. */
export async function sheetOn<Picture>(
  board: Explorer,
  prepared: Prepared,
  withAnswer: boolean,
  paint: Painter<Picture>,
): Promise<Sheet<Picture>> {
  const { screen, question, faults, marks, laterMarks } = prepared;
  if (faults.length > 0)
    throw new Error(`“${screen.title}” has a mistake. ${faultInWords(faults[0])}`);
  const solved = question && withAnswer ? answerOf(question, screen) : undefined;
  const isOpen = !!question && !solved;
  if (solved?.shifts) board.setShifts(Float64Array.from(solved.shifts), true);
  board.setMarks('lesson', [...marks, ...(isOpen ? [] : laterMarks), ...(solved?.marks ?? [])]);
  const time = (solved && (solved.step ?? prepared.after)) ?? prepared.step;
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
    conceal: !!screen.conceal && (isOpen || screen.reveal === false),
  };
  const lettered = (say: string, at: number): string => `**${letterOf(at)}.** ${say}`;
  const words = {
    title: screen.title,
    text: screen.text ?? '',
    aboutFigure: aboutFigure(screen),
    ask: askOf(prepared),
    choices: kindOf(screen)?.options?.(screen).map(lettered) ?? [],
    answer: solved?.answer,
  };
  // A wide drawing needs less paper, and one over a shelf needs more.
  if (!screen.view) shown.height = Math.min(MOST_HEIGHT, Math.ceil(board.naturalHeight(shown)));
  const camera = cameraFor(board, screen, shown);
  return { ...words, picture: await paint(board.exportable(), { ...shown, camera }, words) };
}
