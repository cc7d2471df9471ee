// Makes the variants of some made-up students after each change, to tell the author how they turn out.
import { effect, signal } from '@preact/signals';
import type { ScreenVariant } from '../../../wasm/hitseg.js';
import { Lane } from '../../worker/lane.ts';
import type { WholeScreen } from '../format/lesson.ts';
import { screenVariants } from '../variants/choosing.ts';
import { session } from './session.ts';

const SAMPLE_IDS: string[] = Array.from({ length: 10 }, (_, at) => `student${at + 1}`);
const PAUSE_MS = 400;

/** For each screen, its variant for each of those students. It has none if nothing is asked on its drawing. */
const samples = signal<ScreenVariant[][] | undefined>(undefined);

/** `undefined` while they are being made. */
export function samplesOf(at: number): ScreenVariant[] | undefined {
  return samples.value?.[at];
}

export function isVaried({ hasOwnWeights, hasOwnShifts }: ScreenVariant): boolean {
  return hasOwnWeights || hasOwnShifts;
}

/** Whether an answer to this screen's question could be passed from one student to the next. */
export function isAlikeForAll(at: number): boolean {
  const own = samplesOf(at) ?? [];
  return own.length > 0 && own.every(({ keepsAnswer }) => keepsAnswer);
}

async function sample(screens: WholeScreen[], lane: Lane): Promise<ScreenVariant[][]> {
  const byStudent: (ScreenVariant | undefined)[][] = [];
  for (const id of SAMPLE_IDS) byStudent.push(await screenVariants(screens, id, lane));
  return screens.map((_, at) => byStudent.flatMap((variants) => variants[at] ?? []));
}

/** Returns the way to stop. */
export function keepSampled(): () => void {
  const lane = new Lane();
  let showing: number | undefined;
  let sampled: WholeScreen[] | undefined;
  const stop = effect((): (() => void) | undefined => {
    const now = session.value;
    const screens = now?.draft.variants ? now.draft.screens : undefined;
    // While the author types, the last word stands. Once screens may have moved, it does not.
    if (!screens || (now?.showing !== showing && screens !== sampled)) samples.value = undefined;
    showing = now?.showing;
    if (!screens) return undefined;
    let isCurrent = true;
    const run = async (): Promise<void> => {
      const found = await sample(screens, lane);
      if (isCurrent) [samples.value, sampled] = [found, screens];
    };
    // A drawing that fails has its own report.
    const timer = window.setTimeout((): unknown => run().catch(Boolean), PAUSE_MS);
    return (): void => {
      isCurrent = false;
      window.clearTimeout(timer);
      lane.cancel();
    };
  });
  return (): void => {
    stop();
    lane.close();
    samples.value = undefined;
  };
}
