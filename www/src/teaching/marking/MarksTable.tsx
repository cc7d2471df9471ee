import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { fragmentOf, pageOf } from '../../address/fragment.ts';
import { decisionOn } from '../../storage/marking.ts';
import { count, formatNumber } from '../../ui/numbers.ts';
import { Tick } from '../../ui/Tick.tsx';
import { Title } from '../../ui/Title.tsx';
import { Choose } from '../questions/fields.tsx';
import type { Row } from './class.ts';
import type { Person } from './gradebook/layout.ts';
import type { HandIn } from './hand-ins.ts';
import type { Cell, Column, Standing } from './marking.ts';
import { APART, nameOfRow } from './students.ts';
import type { Decide, Marked } from './useMarking.ts';

interface Props {
  marked: Marked;
  decide: Decide;
}

const SIGNS: Record<Standing, string> = {
  right: '✓',
  partly: '◐',
  wrong: '✗',
  blank: '–',
  altered: 'altered',
  open: '?',
  'not asked': 'not asked',
};
/** A shorter table is seen at a glance. */
const FEWEST_FILTERED = 12;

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

/** Which of a student's hand-ins counts. */
function Repeats({ row, decide }: { row: Row; decide: Decide }): JSX.Element {
  const { name, handIns, counted, subjects } = row;
  const option = ({ place, handed }: HandIn, at: number): string[] => [
    String(at),
    `count ${place}${handed ? '' : ' (unreadable)'}`,
  ];
  const isApart = decisionOn(subjects.handIn) === APART;
  return (
    <div class="choice-note">
      {count(handIns.length, 'hand-in')}:{' '}
      <Choose
        name={`The hand-in of ${name} that counts`}
        options={[...handIns.map(option), [APART, 'different students']]}
        value={isApart ? APART : String(handIns.indexOf(counted))}
        onChange={(to: string): void => decide(subjects.handIn, to)}
      />
    </div>
  );
}

/** Which row of the gradebook is a student's, where nothing in the hand-in tells. */
function Seat({ row, free, decide }: { row: Row; free: Person[]; decide: Decide }): JSX.Element {
  const { name, person, subjects } = row;
  const option = (own: Person): string[] => [nameOfRow(own), [own.name, own.key].join(' ').trim()];
  return (
    <div class="choice-note">
      {person ? 'In the table as' : 'Not found in the table:'}{' '}
      <Choose
        name={`The row of ${name}`}
        options={[['', 'choose a row'], ...[...(person ? [person] : []), ...free].map(option)]}
        value={person ? nameOfRow(person) : ''}
        onChange={(to: string): void => decide(subjects.row, to)}
      />
    </div>
  );
}

function markOf({ script }: Row): string {
  if (!script) return '';
  const { score, outOf } = script;
  return `${score === undefined ? '?' : formatNumber(score, 2)} / ${formatNumber(outOf, 2)}`;
}

export function MarksTable({ marked, decide }: Props): JSX.Element {
  const { columns, rows, toFill } = marked;
  const [isFiltered, setFiltered] = useState(false);
  const shown = [...columns.entries()].filter(([, { points }]): boolean => points > 0);
  const seated = new Set(
    rows.flatMap(({ person, handIns }) => [person, ...handIns.map((own) => own.person)]),
  );
  const absent = toFill?.gradebook?.people.filter((person: Person) => !seated.has(person)) ?? [];
  const needsSeat = ({ script, person, subjects }: Row): boolean =>
    !!toFill && !!script && (!person || !!decisionOn(subjects.row));
  const noted = rows.filter((row) => row.notes[0] || row.handIns[1] || needsSeat(row));

  const heading = ([at, { asked, points }]: [number, Column]): JSX.Element => (
    <th key={at} scope="col" title={`${asked.title} (${count(points, 'point')})`}>
      {asked.number}. <Title text={asked.title} />
    </th>
  );
  const line = (row: Row, place: number): JSX.Element => {
    const { name, counted, script, notes } = row;
    const label = name || counted.place;
    // It opens in this copy of the page, wherever the pasted link led.
    const href = counted.handed && `${pageOf(location.href)}#${fragmentOf(counted.handed.address)}`;
    return (
      <tr key={place} data-altered={script?.isAltered}>
        <th scope="row" translate={false} title={counted.handed?.work.student ?? counted.place}>
          {href ? (
            <a href={href} target="_blank" rel="noreferrer">
              {label}
            </a>
          ) : (
            label
          )}
        </th>
        <td>{markOf(row)}</td>
        {script && shown.map(([at]): JSX.Element => <Mark key={at} {...script.cells[at]} />)}
        <td colSpan={script ? 1 : shown.length + 1} class={script ? 'flags' : 'flags bad'}>
          {notes.join(' ')}
          {row.handIns.length > 1 && <Repeats row={row} decide={decide} />}
          {needsSeat(row) && <Seat row={row} free={absent} decide={decide} />}
        </td>
      </tr>
    );
  };
  const solved = ([at]: [number, Column]): JSX.Element => (
    <td key={at}>{rows.filter(({ script }) => script?.cells[at].standing === 'right').length}</td>
  );
  const canFilter = rows.length >= FEWEST_FILTERED && noted.length > 0;
  return (
    <>
      {canFilter && (
        <Tick isOn={isFiltered} onChange={setFiltered}>
          Show only the {noted.length} with a note
        </Tick>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <div class="marks" tabIndex={0}>
        <table data-testid="marks">
          <thead>
            <tr>
              <th scope="col">Student</th>
              <th scope="col">Score</th>
              {shown.map(heading)}
              <th scope="col">Notes</th>
            </tr>
          </thead>
          <tbody>{(canFilter && isFiltered ? noted : rows).map(line)}</tbody>
          <tfoot>
            <tr>
              <th scope="row" colSpan={2}>
                Right answers
              </th>
              {shown.map(solved)}
              <td />
            </tr>
          </tfoot>
        </table>
      </div>
      {absent.length > 0 && (
        <details>
          <summary>
            No hand-in from {count(absent.length, 'student')}. Their cells stay as they are.
          </summary>
          <p translate={false}>{absent.map(({ name, key }: Person) => name || key).join('; ')}</p>
        </details>
      )}
    </>
  );
}
