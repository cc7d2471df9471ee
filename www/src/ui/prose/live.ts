// The solver's numbers for the open drawing, as prose asks for them.
import { explorer } from '../../state/engine.ts';
import { run } from '../../state/facts.ts';
import { optimum } from '../../state/optimum.ts';
import { LIVE_NUMBER } from './parse.ts';

/** Throws if the solver has no such number. */
export function liveNumber(query: string): string {
  if (!run.value || !explorer.isSolved()) return '…';
  if (/\bopt/.test(query)) {
    if (optimum.value?.proved) explorer.setOptimum(Uint32Array.from(optimum.value.points));
    else if (!optimum.value) return '…';
  }
  return explorer.lessonText(query);
}

/** A number that the solver does not know stays as it was written. */
export function withLiveNumbers(text: string): string {
  return text.replace(LIVE_NUMBER, (written: string, query: string): string => {
    try {
      return liveNumber(query);
    } catch {
      return written;
    }
  });
}
