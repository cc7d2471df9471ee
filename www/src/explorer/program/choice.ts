// Which program is shown, as words in the address and in a lesson's `show`.
import type { ProgramSide } from '../../../wasm/hitseg.js';

export interface Choice {
  side: ProgramSide;
  hasSolution: boolean;
}

/** From "dual", "solution" or "dual-solution". Other words change nothing. */
export function choiceOf(words: string = ''): Choice {
  const given = words.split('-');
  return {
    side: given.includes('dual') ? 'dual' : 'primal',
    hasSolution: given.includes('solution'),
  };
}

export function wordsOf({ side, hasSolution }: Choice): string | undefined {
  const words = [side === 'dual' && 'dual', hasSolution && 'solution'];
  return words.filter(Boolean).join('-') || undefined;
}
