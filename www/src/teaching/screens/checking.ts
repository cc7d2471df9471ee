// Everything that can be wrong with a screen, for its author and for whoever opens its file.
import type { Explorer } from '../../../wasm/hitseg.js';
import { marksOfName } from '../../ui/prose/Name.tsx';
import { parseProse, partsIn } from '../../ui/prose/parse.ts';
import { typeset } from '../../ui/Typeset.tsx';
import { Cancelled } from '../../worker/lane.ts';
import type { Value } from '../format/answers.ts';
import { type Choice, type Drawing, hasQuestion, type Screen } from '../format/lesson.ts';
import type { Path } from '../format/schema.ts';
import { inWords } from '../player/solution.ts';
import type { OffscreenSolver } from './offscreen-solver.ts';
import { type Fault, type Prepared, prepare, slideUntil } from './preparing.ts';

export interface Checked {
  faults: Fault[];
  /** Missing if the drawing cannot be solved. */
  prepared?: Prepared;
  /** A right answer, in words. */
  solution?: string;
}

/** A right answer. It may move the board's shifts. */
export function solve(board: Explorer, prepared: Prepared): Value | undefined {
  const { screen, question, truths, number, row = 0, isAsking } = prepared;
  if (!isAsking) return undefined;
  if (screen.choices) return [...truths.keys()].filter((at: number): boolean => truths[at]);
  if (screen.until === undefined) return question?.solution ?? [number ?? ''];
  return slideUntil(board, row, screen.until) ? [...board.shifts()] : undefined;
}

function proseOf(screen: Screen): [Path, string | undefined][] {
  const ofChoice = ({ say, because }: Choice, at: number): [Path, string | undefined][] => [
    [['choices', at, 'say'], say],
    [['choices', at, 'because'], because],
  ];
  const ofTrap = ({ say }: Choice, at: number): [Path, string] => [['traps', at, 'say'], say];
  return [
    [['text'], screen.text],
    [['ask'], screen.ask],
    [['hint'], screen.hint],
    [['right'], screen.right],
    ...(screen.choices?.flatMap(ofChoice) ?? []),
    ...(screen.traps?.map(ofTrap) ?? []),
  ];
}

function faultsInProse(board: Explorer, screen: Screen): Fault[] {
  const faults: Fault[] = [];
  for (const [path, text = ''] of proseOf(screen)) {
    for (const { kind, value } of partsIn(parseProse(text))) {
      try {
        if (kind === 'name') marksOfName(board, value);
        if (kind !== 'formula' && kind !== 'display') continue;
        const cause = typeset(value, document.createElement('span'), kind === 'display');
        if (cause) throw new Error(`in the formula ${value.slice(0, 40)}: ${cause}`);
      } catch (error) {
        faults.push({ path, cause: (error as Error).message });
        break;
      }
    }
  }
  return faults;
}

function checked(board: Explorer, written: Screen): Checked {
  const prepared = prepare(board, written);
  const { screen, isAsking } = prepared;
  const faults = [...prepared.faults, ...faultsInProse(board, screen)];
  if (hasQuestion(screen) && !screen.ask?.trim()) {
    faults.push({ path: ['ask'], cause: 'the question has no words' });
  }
  if (screen.ask && !hasQuestion(screen)) {
    faults.push({ path: ['ask'], cause: 'it needs a task, a number, choices or until' });
  }
  if (screen.choices?.some(({ say }: Choice): boolean => !say.trim())) {
    faults.push({ path: ['choices'], cause: 'one of them has no words' });
  }
  const solution = solve(board, prepared);
  if (isAsking && !solution) faults.push({ path: ['until'], cause: 'no shift makes it true' });
  return { faults, prepared, solution: solution && inWords(prepared, solution) };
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
