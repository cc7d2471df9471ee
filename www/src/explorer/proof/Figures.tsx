import type { JSX } from 'preact';
import { ColumnHeadings } from '../../ui/ColumnHeadings.tsx';
import { formatNumber } from '../../ui/numbers.ts';
import { Rich } from '../../ui/Rich.tsx';

/** What it is, then a value for each heading; `undefined` if it is not known. */
export type Line = [string, ...(number | undefined)[]];

interface Props {
  lines: Line[];
  headings?: string[];
}

/** A small table: by default, exact values beside what the paper proves of them. */
export function Figures({ lines, headings = ['here', 'at most'] }: Props): JSX.Element {
  const cell = (value: number | undefined): JSX.Element => (
    <td>{value === undefined ? '–' : formatNumber(value)}</td>
  );
  return (
    <table class="figures">
      <thead>
        <tr>
          <td />
          <ColumnHeadings names={headings} />
        </tr>
      </thead>
      <tbody>
        {lines.map(
          ([name, ...values]: Line): JSX.Element => (
            <tr key={name}>
              <th scope="row">
                <Rich text={name} />
              </th>
              {values.map(cell)}
            </tr>
          ),
        )}
      </tbody>
    </table>
  );
}
