import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  type FormulaGadgets,
  type Mark,
  type Normalisation,
  readAssignment,
  type VariableGadget,
} from '../../../../wasm/hitseg.js';
import { onPoints } from '../../../ui/marks.ts';
import { count } from '../../../ui/numbers.ts';
import { useSubject } from '../../../ui/subject.ts';
import { type FormulaProps, pickMarks } from './Assignment.tsx';
import { choose, show, usePicks, useSetToRead } from './showing.ts';

/** From a hitting set to an assignment, one gadget at a time. */
export function Normalising({ formula, gadgets }: FormulaProps): JSX.Element {
  const set = useSetToRead();
  const proof = useMemo(
    (): Normalisation | undefined => set && readAssignment(formula, set),
    [formula, set],
  );
  return proof ? <Steps proof={proof} gadgets={gadgets} /> : <p>Waiting for the solver…</p>;
}

function pickedAfter({ start, steps }: Normalisation, done: number): Set<number> {
  const picked = new Set(start);
  for (const { added, removed } of steps.slice(0, done)) {
    for (const point of added) picked.add(point);
    for (const point of removed) picked.delete(point);
  }
  return picked;
}

function Steps({ proof, gadgets }: { proof: Normalisation; gadgets: FormulaGadgets }): JSX.Element {
  const { start, steps, values, satisfied } = proof;
  const { base, clauses, variables } = gadgets;
  const done = Math.min(useSubject().panel.gadget ?? 0, steps.length);
  const latest = done > 0 ? steps[done - 1] : undefined;
  const picked = useMemo((): Set<number> => pickedAfter(proof, done), [proof, done]);
  const marks = (): Mark[] => [
    onPoints('diamond', 'repair', latest?.kept ?? []),
    ...pickMarks(gadgets, picked),
    onPoints('cross', 'text', latest?.removed ?? []),
    onPoints('ring', 'text', latest?.added ?? []),
  ];
  usePicks(useMemo(marks, [picked]));

  const goTo = (gadget: number): void => show({ gadget: gadget > 0 ? gadget : undefined });
  const isFinished = done === steps.length;
  const value = ({ name }: VariableGadget, at: number): string => `${name} = ${values[at]}`;
  return (
    <>
      <div class="stack" aria-live="polite">
        <p>
          {latest?.text ??
            `This hitting set is ${start.length - base} above the ${base} points that the gadgets need. Give each gadget one colour, without growing the set.`}{' '}
          <strong>{count(picked.size, 'point')}</strong>.
        </p>
        {isFinished && (
          <p class="notice good">
            Read off {variables.map(value).join(', ')}. It satisfies {satisfied} of{' '}
            {count(clauses.length, 'clause')}. Each one that fails needs a point beyond the {base},
            and the set began with {start.length - base}.
          </p>
        )}
      </div>
      <div class="row">
        <button type="button" disabled={done === 0} onClick={(): void => goTo(done - 1)}>
          Back
        </button>
        <button type="button" onClick={(): void => (isFinished ? choose(values) : goTo(done + 1))}>
          {isFinished ? 'Flip from here' : `Normalise ${variables[done].name}`}
        </button>
        {done + 1 < steps.length && (
          <button type="button" onClick={(): void => goTo(steps.length)}>
            Normalise all
          </button>
        )}
      </div>
    </>
  );
}
