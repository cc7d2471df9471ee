import type { JSX } from 'preact';
import type { ProgramSide } from '../../../wasm/hitseg.js';
import { changePanel } from '../../navigation/go.ts';
import { panel } from '../../state/activity.ts';
import { explorer } from '../../state/engine.ts';
import { run } from '../../state/facts.ts';
import { seek, step, stepAt } from '../../state/playback.ts';
import { Tick } from '../../ui/Tick.tsx';
import { CopyLatex } from './CopyLatex.tsx';
import { type Choice, choiceOf, wordsOf } from './choice.ts';
import { useProgram } from './following.ts';
import { WrittenProgram } from './WrittenProgram.tsx';

const SIDES: Record<ProgramSide, { name: string; about: string }> = {
  primal: {
    name: 'The LP',
    about: 'Each point has a variable, its mass. Each segment has a constraint.',
  },
  dual: {
    name: 'Its dual',
    about: 'Each segment has a variable, its price. Each point has a constraint.',
  },
};

export function ProgramTab(): JSX.Element {
  const choice = choiceOf(panel.value.lp);
  const following = useProgram(choice.side);
  const { program } = following;
  if (!program) return <p class="muted">The LP is written out here once the drawing is solved.</p>;

  const choose = (changes: Partial<Choice>): void => {
    changePanel({ lp: wordsOf({ ...choice, ...changes }) });
    if (changes.hasSolution && step.peek() === 0) seek(stepAt({ chapter: 'lp', offset: 0 }));
  };
  const latex = (): string =>
    explorer.linearProgramAsLatex(choice.side, program.pointed, choice.hasSolution) ?? '';
  return (
    <div class="stack program-tab">
      <div class="field">
        <div class="row">
          {(['primal', 'dual'] as const).map((side) => (
            <button
              key={side}
              type="button"
              aria-pressed={side === choice.side}
              onClick={() => choose({ side })}
            >
              {SIDES[side].name}
            </button>
          ))}
        </div>
        <Tick isOn={choice.hasSolution} onChange={(hasSolution) => choose({ hasSolution })}>
          Solution
        </Tick>
      </div>
      <p>{choice.hasSolution ? aboutSolution(program.exact) : SIDES[choice.side].about}</p>
      <WrittenProgram {...following} program={program} hasSolution={choice.hasSolution} />
      <CopyLatex text={latex} />
    </div>
  );
}

function aboutSolution(isExact: boolean): string {
  const tight = 'A constraint is tight if its two sides are equal.';
  if (isExact) return `This solution is optimal, as checked in exact arithmetic. ${tight}`;
  const quality = run.value?.gap ? 'feasible, but may not be optimal' : 'optimal';
  return `This solution is ${quality}. Its numbers are rounded. ${tight}`;
}
