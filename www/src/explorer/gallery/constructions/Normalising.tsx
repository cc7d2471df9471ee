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
            `The cycles need ${base} points, and this hitting set has ${start.length - base} more. We now give each cycle a single value, without making the set larger.`}{' '}
          The set has <strong>{count(picked.size, 'point')}</strong>.
        </p>
        {isFinished && (
          <p class="notice good">
            The assignment is {variables.map(value).join(', ')}. It satisfies {satisfied} of{' '}
            {count(clauses.length, 'clause')}. Each unsatisfied clause needs an extra point, and we
            started with {count(start.length - base, 'extra point')}.
          </p>
        )}
      </div>
      <div class="row">
        <button type="button" disabled={done === 0} onClick={(): void => goTo(done - 1)}>
          Back
        </button>
        <button type="button" onClick={(): void => (isFinished ? choose(values) : goTo(done + 1))}>
          {isFinished ? 'Use this assignment' : `Normalise ${variables[done].name}`}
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
