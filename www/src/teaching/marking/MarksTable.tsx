import type { JSX } from 'preact';
import { fragmentOf, pageOf } from '../../address/fragment.ts';
import { formatNumber } from '../../ui/numbers.ts';
import { Title } from '../../ui/Title.tsx';
import type { Asked } from './exercises.ts';
import type { Cell, Row } from './marking.ts';

const SIGNS: Record<Cell['standing'], string> = {
  right: '✓',
  partly: '◐',
  wrong: '✗',
  blank: '–',
  altered: 'altered',
};

function Mark({ standing, words }: Cell): JSX.Element {
  return (
    <td data-standing={standing} title={words}>
      <b role="img" aria-label={standing}>
        {SIGNS[standing]}
      </b>{' '}
      {words}
    </td>
  );
}

export function MarksTable({ questions, rows }: { questions: Asked[]; rows: Row[] }): JSX.Element {
  const heading = ({ number, screen }: Asked): JSX.Element => (
    <th key={number} scope="col" title={screen.title}>
      {number}. <Title text={screen.title} />
    </th>
  );
  const line = (
    { line, name, handed, cells, score, flags, isAltered }: Row,
    at: number,
  ): JSX.Element => {
    const shown = name || `Line ${line}`;
    // It opens in this copy of the page, wherever the pasted link led.
    const href = handed && `${pageOf(location.href)}#${fragmentOf(handed.address)}`;
    return (
      <tr key={at} data-altered={isAltered}>
        <th scope="row" translate={false}>
          {href ? (
            <a href={href} target="_blank" rel="noreferrer">
              {shown}
            </a>
          ) : (
            shown
          )}
        </th>
        <td>{handed && `${formatNumber(score, 2)} / ${questions.length}`}</td>
        {cells.map(
          (cell: Cell, own: number): JSX.Element => (
            <Mark key={own} {...cell} />
          ),
        )}
        <td colSpan={questions.length - cells.length + 1} class={handed ? 'flags' : 'flags bad'}>
          {flags.join(' ')}
        </td>
      </tr>
    );
  };
  const solved = ({ number }: Asked, at: number): JSX.Element => (
    <td key={number}>
      {rows.filter(({ cells }: Row): boolean => cells[at]?.standing === 'right').length}
    </td>
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
    <div class="marks" tabIndex={0}>
      <table data-testid="marks">
        <thead>
          <tr>
            <th scope="col">Student</th>
            <th scope="col">Score</th>
            {questions.map(heading)}
            <th scope="col">Notes</th>
          </tr>
        </thead>
        <tbody>{rows.map(line)}</tbody>
        <tfoot>
          <tr>
            <th scope="row" colSpan={2}>
              Right answers
            </th>
            {questions.map(solved)}
            <td />
          </tr>
        </tfoot>
      </table>
    </div>
  );
}
