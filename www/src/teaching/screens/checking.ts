// Everything that can be wrong with a screen, for its author and for whoever opens its file.
import type { Explorer } from '../../../wasm/hitseg.js';
import { entryAt, TERM_LINK } from '../../ui/glossary/terms.ts';
import { faultInFormula } from '../../ui/prose/katex.ts';
import { marksOfName } from '../../ui/prose/Name.tsx';
import { parseProse, partsIn } from '../../ui/prose/parse.ts';
import { Cancelled } from '../../worker/lane.ts';
import type { Value } from '../format/answers.ts';
import { type Drawing, isProseAt, mapTexts, type Screen } from '../format/lesson.ts';
import { kindOf, QUESTION_KEYS } from '../questions/kinds.ts';
import type { OffscreenSolver } from './offscreen-solver.ts';
import { type Fault, type Prepared, prepare } from './preparing.ts';

export interface Checked {
  faults: Fault[];
  /** Missing if the drawing cannot be solved. Its board is gone, so its question cannot be used. */
  prepared?: Prepared;
  /** A right answer. */
  solution?: Value;
  solutionInWords?: string;
}

/** Throws at the first name, term or formula that is wrong. */
function checkProse(board: Explorer, text: string): void {
  for (const { kind, value } of partsIn(parseProse(text))) {
    if (kind === 'name') marksOfName(board, value);
    if (kind === 'link' && value.startsWith(TERM_LINK) && !entryAt(value)) {
      throw new Error(`the glossary has no term ${value.slice(TERM_LINK.length, 60)}`);
    }
    if (kind !== 'formula' && kind !== 'display') continue;
    const cause = faultInFormula(value, kind === 'display');
    if (cause) throw new Error(`in the formula ${value.slice(0, 40)}: ${cause}`);
  }
}

function checked(board: Explorer, written: Screen): Checked {
  const prepared = prepare(board, written);
  const { screen, question } = prepared;
  const [kind, faults] = [kindOf(screen), [...prepared.faults]];
  mapTexts(screen, (text, path): string => {
    try {
      if (isProseAt(path)) checkProse(board, text);
    } catch (error) {
      faults.push({ path, cause: (error as Error).message });
    }
    return text;
  });
  if (kind && !screen.ask?.trim())
    faults.push({ path: ['ask'], cause: 'the question has no words' });
  if (screen.ask && !kind) {
    faults.push({ path: ['ask'], cause: `it needs one of the keys ${QUESTION_KEYS.join(', ')}` });
  }
  if (kind?.options?.(screen).some((words) => !words.trim())) {
    faults.push({ path: [kind.key], cause: 'one of them has no words' });
  }
  const solution = question?.solution();
  if (kind && question && !solution) {
    faults.push({ path: [kind.key], cause: 'the solver finds no right answer' });
  }
  return { faults, prepared, solution, solutionInWords: solution && question?.inWords(solution) };
}

/** It throws only `Cancelled`. */
export async function checkScreen(
  solver: OffscreenSolver,
  drawing: Drawing,
  screen: Screen,
): Promise<Checked> {
  try {
    return await solver.use(drawing, screen, (board: Explorer): Checked => checked(board, screen));
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    return { faults: [{ path: ['drawing'], cause: (error as Error).message }] };
  }
}
