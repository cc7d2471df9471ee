// Appendix C's expectations, with a line for each term.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  asFraction,
  type ExpectedRepair,
  type Mark,
  type PointTerm,
  type PossibleBlock,
} from '../../../../wasm/hitseg.js';
import { hover, isSame } from '../../../state/pointing.ts';
import { ColumnHeadings } from '../../../ui/ColumnHeadings.tsx';
import { hovers, useMarks } from '../../../ui/hooks.ts';
import { onPoints } from '../../../ui/marks.ts';
import { formatNumber } from '../../../ui/numbers.ts';
import { useSubject } from '../../../ui/subject.ts';
import { type FigureProps, fitting, namesOf, usePoint } from './argument.ts';

/** Each run of a column that would need a repair, times the chance that it is a block. */
export function PossibleBlocks({ argument, isSettled }: FigureProps): JSX.Element {
  const { board } = useSubject();
  const point = usePoint(argument);
  const { blocks, total } = useMemo(
    (): ExpectedRepair => fitting(board.expectedRepairAt(point)),
    [point],
  );
  const [chosen, choose] = useState<PossibleBlock | undefined>(blocks[0]);
  const marks = (): Mark[] => [
    onPoints('capsule', 'block', chosen?.points ?? []),
    onPoints('solid', 'phase-one', chosen?.stops ?? []),
  ];
  useMarks('figure', useMemo(marks, [chosen]));
  const line = (block: PossibleBlock, at: number): JSX.Element => (
    <tr key={at} onPointerEnter={(): void => choose(block)}>
      <th scope="row">
        <button
          type="button"
          class="chip"
          aria-pressed={block === chosen}
          onClick={(): void => choose(block)}
        >
          {namesOf(board, block.points)}
        </button>
      </th>
      <td>{asFraction(block.chance)}</td>
      <td>{formatNumber(block.cost)}</td>
      <td>{isSettled ? formatNumber(block.term) : '?'}</td>
    </tr>
  );
  return (
    <table class="figures">
      <thead>
        <tr>
          <td />
          <ColumnHeadings names={['probability', 'repair cost', 'product']} />
        </tr>
      </thead>
      <tbody>
        {blocks.map(line)}
        {isSettled && (
          <tr>
            <th scope="row" colSpan={3}>
              Expected cost of the repairs
            </th>
            <td>{formatNumber(total)}</td>
          </tr>
        )}
      </tbody>
    </table>
  );
}

/** The height of one step of the step function: a base, and a term for each pick. */
export function PointTerms({ argument }: FigureProps): JSX.Element {
  const { board, run } = useSubject();
  const named = usePoint(argument);
  const { base, terms, total } = fitting(useMemo(() => board.rowTermsAt(named), [run, named]));
  const cells = (write: (term: PointTerm) => string): JSX.Element[] =>
    terms.map(
      (term: PointTerm): JSX.Element => (
        <td
          key={term.point}
          data-picked={term.isPicked}
          data-lit={isSame(hover.value, { kind: 'point', index: term.point })}
          {...hovers({ kind: 'point', index: term.point })}
        >
          {write(term)}
        </td>
      ),
    );
  const line = (name: string, key: 'weight' | 'saving' | 'term'): JSX.Element => (
    <tr>
      <th scope="row">{name}</th>
      {cells((term: PointTerm): string => formatNumber(term[key], 2))}
    </tr>
  );
  const added = terms
    .filter(({ isPicked }: PointTerm): boolean => isPicked)
    .map(
      ({ term }: PointTerm): string =>
        ` ${term < 0 ? '−' : '+'} ${formatNumber(Math.abs(term), 2)}`,
    );
  return (
    <>
      <table class="figures point-terms">
        <tbody>
          <tr>
            <th scope="row">point</th>
            {cells(({ point }: PointTerm): string => board.nameOfPoint(point))}
          </tr>
          {line('weight', 'weight')}
          {line('− repair cost saved', 'saving')}
          {line('= its term', 'term')}
        </tbody>
      </table>
      <p class="reading" aria-live="polite">
        Base plus terms: {formatNumber(base, 2)}
        {added.join('')} = <strong>{formatNumber(total, 2)}</strong>
      </p>
    </>
  );
}
