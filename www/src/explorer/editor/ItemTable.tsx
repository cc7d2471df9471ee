import { ChevronLeft, ChevronRight, Plus } from 'lucide';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Field, TableRow } from '../../../wasm/hitseg.js';
import { explorer } from '../../state/engine.ts';
import { runVersion } from '../../state/facts.ts';
import { ColumnHeadings } from '../../ui/ColumnHeadings.tsx';
import { hovers } from '../../ui/hooks.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { NumberField } from '../../ui/NumberField.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { editorState, runCommand, select, setField } from './commands.ts';

const PAGE = 25;
const COLUMNS: Record<Props['kind'], { fields: Field[]; title: string; remark: string }> = {
  point: { fields: ['label', 'x', 'y', 'weight', 'mass'], title: 'Points', remark: 'picked' },
  segment: { fields: ['x', 'y', 'x2', 'y2', 'group'], title: 'Segments', remark: 'holds' },
};

interface Props {
  kind: 'point' | 'segment';
  total: number;
}

/** The points or the segments, a page at a time. */
export function ItemTable({ kind, total }: Props): JSX.Element {
  const { fields, title, remark } = COLUMNS[kind];
  const { first: selected, points, segments } = editorState.value;
  runVersion.value;
  const [wanted, setPage] = useState(0);
  const pages = Math.max(1, Math.ceil(total / PAGE));
  const page = Math.max(0, Math.min(wanted, pages - 1));
  useEffect((): void => {
    if (selected?.kind === kind && points + segments === 1) {
      setPage(Math.floor(selected.index / PAGE));
    }
  }, [selected?.kind, selected?.index]);
  const rows = explorer.tableRows({ kind, index: page * PAGE }, PAGE, fields);
  return (
    <section>
      <div class="table-head">
        <h3>{title}</h3>
        {pages > 1 && (
          <>
            <IconButton
              icon={ChevronLeft}
              label={`Previous ${kind}s`}
              disabled={page === 0}
              onClick={(): void => setPage(page - 1)}
            />
            <NumberField
              name={`Page of ${kind}s`}
              whole
              min={1}
              max={pages}
              value={page + 1}
              onCommit={(typed: number): void => setPage(typed - 1)}
            />
            <small>of {pages.toLocaleString('en')}</small>
            <IconButton
              icon={ChevronRight}
              label={`Next ${kind}s`}
              disabled={page + 1 === pages}
              onClick={(): void => setPage(page + 1)}
            />
          </>
        )}
        <IconButton
          icon={Plus}
          label={`Add a ${kind}`}
          onClick={(): void => runCommand(kind === 'point' ? 'add-point' : 'add-segment')}
        />
      </div>
      <table aria-label={title}>
        <thead>
          <tr>
            <ColumnHeadings names={['no.', ...fields, remark]} />
          </tr>
        </thead>
        <tbody>
          {rows.map(
            (row: TableRow): JSX.Element => (
              <Row key={row.target.index} row={row} fields={fields} />
            ),
          )}
        </tbody>
      </table>
    </section>
  );
}

function Row({ row, fields }: { row: TableRow; fields: Field[] }): JSX.Element {
  const { target, selected, cells, remark } = row;
  const name = `${target.kind} ${target.index}`;
  const { onPointerEnter, onPointerLeave } = hovers(target);
  return (
    <tr data-selected={selected} onPointerEnter={onPointerEnter} onPointerLeave={onPointerLeave}>
      <th scope="row">
        <label>
          <input
            type="checkbox"
            aria-label={`Select ${name}`}
            checked={selected}
            onChange={(): void => select(target, true)}
          />
          {target.index}
        </label>
      </th>
      {fields.map(
        (field: Field, at: number): JSX.Element => (
          <td key={field}>
            <TextField
              name={`${field} of ${name}`}
              value={cells[at]}
              placeholder={field === 'mass' ? explorer.solvedMass(target.index) : undefined}
              onCommit={(text: string): boolean => setField(field, text, target)}
            />
          </td>
        ),
      )}
      <td class="remark" title={remark}>
        {remark}
      </td>
    </tr>
  );
}
