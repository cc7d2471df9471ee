import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  type ClauseLine,
  type FormulaGadgets,
  formulaGadgets,
  type Mark,
  type VariableGadget,
} from '../../../../wasm/hitseg.js';
import { useMarks } from '../../../ui/hooks.ts';
import { onPoints, onSegments } from '../../../ui/marks.ts';
import { useSubject } from '../../../ui/subject.ts';
import { FORMULA } from '../sources.ts';
import { Assignment } from './Assignment.tsx';
import { Direction } from './Direction.tsx';
import { Normalising } from './Normalising.tsx';
import { SourceForm } from './SourceForm.tsx';

/** The colours, and words beside them for those who cannot tell the two apart. */
function gadgetMarks({ variables, clauses }: FormulaGadgets): Mark[] {
  const gadget = ({ name, truePoints, falsePoints }: VariableGadget): Mark[] => [
    onPoints('glow', 'good', truePoints, name),
    onPoints('glow', 'bad', falsePoints, `¬${name}`),
  ];
  const clause = ({ line }: ClauseLine, at: number): Mark =>
    onSegments('label', 'vertical', [line], `C${at + 1}`);
  return [...variables.flatMap(gadget), ...clauses.map(clause)];
}

export function TwoSatPanel({ formula }: { formula: string }): JSX.Element {
  const gadgets = useMemo((): FormulaGadgets => formulaGadgets(formula), [formula]);
  useMarks(
    'exhibit',
    useMemo((): Mark[] => gadgetMarks(gadgets), [gadgets]),
  );
  const Way = useSubject().panel.read === undefined ? Assignment : Normalising;
  return (
    <>
      <Direction from="Assignment" />
      <Way formula={formula} gadgets={gadgets} />
      <SourceForm source={FORMULA} drawn={formula} />
    </>
  );
}
