import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  assignFormula,
  type ClauseLine,
  type FormulaGadgets,
  type Mark,
  type Valuation,
  type VariableGadget,
} from '../../../../wasm/hitseg.js';
import { hovers } from '../../../ui/hooks.ts';
import { onPoints, onSegments } from '../../../ui/marks.ts';
import { count } from '../../../ui/numbers.ts';
import { useSubject } from '../../../ui/subject.ts';
import { choose, countTrue, useChosen, usePicks } from './showing.ts';

export interface FormulaProps {
  formula: string;
  gadgets: FormulaGadgets;
}

/** Fills the picked points in their colours. */
export function pickMarks({ variables }: FormulaGadgets, picked: Set<number>): Mark[] {
  const among = (colour: 'truePoints' | 'falsePoints'): number[] =>
    variables
      .flatMap((gadget: VariableGadget): number[] => gadget[colour])
      .filter((point: number): boolean => picked.has(point));
  return [
    onPoints('solid', 'good', among('truePoints')),
    onPoints('solid', 'bad', among('falsePoints')),
  ];
}

/** From an assignment, which the user flips, to its hitting set. */
export function Assignment({ formula, gadgets }: FormulaProps): JSX.Element {
  const { base, clauses, variables } = gadgets;
  const trueOnes = useChosen();
  const { optimum } = useSubject();
  const valuation = useMemo((): Valuation => assignFormula(formula, trueOnes), [formula, trueOnes]);
  const { values, satisfied, selected, extra } = valuation;
  const marks = (): Mark[] => {
    const failed = clauses.flatMap(({ line }: ClauseLine, at: number): number | [] =>
      satisfied[at] ? [] : line,
    );
    return [
      onSegments('glow', 'repair', failed),
      onPoints('diamond', 'repair', extra),
      ...pickMarks(gadgets, new Set(selected)),
    ];
  };
  usePicks(useMemo(marks, [valuation]));

  const variable = ({ name }: VariableGadget, at: number): JSX.Element => (
    <button
      key={name}
      type="button"
      class="truth"
      role="switch"
      aria-label={name}
      aria-checked={values[at]}
      onClick={(): void => choose(values.with(at, !values[at]))}
    >
      {name} = {String(values[at])}
    </button>
  );
  const clause = ({ text, line }: ClauseLine, at: number): JSX.Element => (
    <li
      key={line}
      class={satisfied[at] ? undefined : 'failed'}
      {...hovers({ kind: 'segment', index: line })}
    >
      C{at + 1} {text} {satisfied[at] ? 'is true' : 'is false'}
    </li>
  );
  const best = optimum?.proved ? optimum.cost : undefined;
  return (
    <>
      <fieldset class="row gallery-group" aria-label="Flip a variable">
        {variables.map(variable)}
      </fieldset>
      <ul class="row clauses" aria-label="Clauses">
        {clauses.map(clause)}
      </ul>
      <p aria-live="polite">
        The cycles need {base} points
        {extra.length > 0
          ? `, and each unsatisfied clause needs one more. The total is `
          : ', and these hit the line of every clause. The total is '}
        <strong>{count(selected.length, 'point')}</strong>.{' '}
        {best === selected.length
          ? `That is OPT, so no assignment satisfies more than ${count(countTrue(satisfied), 'clause')}.`
          : best !== undefined &&
            `OPT is ${best}, so some assignment does better. Flip a variable.`}
      </p>
    </>
  );
}
