// The LP and its dual on a lesson's screen.
import type { ComponentType, JSX } from 'preact';
import { choiceOf } from './choice.ts';
import { useProgram } from './following.ts';
import { WrittenProgram } from './WrittenProgram.tsx';

const TITLES: Record<string, string> = {
  lp: 'The LP, written out',
  'lp-solution': 'The LP, with its solution',
  dual: 'The dual, written out',
  'dual-solution': 'The dual, with its solution',
};

function figure(id: string): ComponentType {
  const { side, hasSolution } = choiceOf(id);
  return function ProgramFigure(): JSX.Element | null {
    const following = useProgram(side);
    if (!following.program) return null;
    return (
      <div class="stack" data-testid="figure">
        <WrittenProgram {...following} program={following.program} hasSolution={hasSolution} />
      </div>
    );
  };
}

/** By their id in `show`. */
export const PROGRAM_FIGURES: Record<string, { title: string; Content: ComponentType }> =
  Object.fromEntries(
    Object.entries(TITLES).map(([id, title]) => [id, { title, Content: figure(id) }]),
  );
