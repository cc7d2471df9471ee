import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type {
  ColumnSummary,
  GivenFile,
  OpenedFiles,
  ReadOptions,
  SheetSummary,
  TableSummary,
} from '../../../wasm/hitseg.js';
import { showProblem } from '../../state/messages.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Cancelled, Lane } from '../../worker/lane.ts';
import { openSource, type Question, question, refusal, showRefusal } from './open.ts';
import { load, nameOf, sentence, withOptions } from './source.ts';
import './column-chooser.css';

type Choice = [column: string, role: string];

const ROLES = Object.entries({
  ignore: 'Leave out',
  x: 'x',
  y: 'y',
  weight: 'Weight',
  x1: 'From x',
  y1: 'From y',
  x2: 'To x',
  y2: 'To y',
  kind: 'Kind',
  label: 'Label',
  group: 'Group',
  mass: 'Mass',
  title: 'Title',
  notes: 'Notes',
});
/** As many as the preview holds. */
const MOST_COLUMNS = 64;

const keyOf = ({ number }: TableSummary, place: number): string => `${number}:column${place + 1}`;

/** An answer for each unknown column of the unclear tables, but for those that have one. */
function guesses(tables: TableSummary[], made: Choice[]): Choice[] {
  const answered = new Set(made.map(([column]: Choice): string => column));
  return tables.flatMap((table: TableSummary): Choice[] =>
    table.columns.flatMap(({ role, guess }: ColumnSummary, place: number): Choice[] => {
      const key = keyOf(table, place);
      return table.isUnclear && !role && !answered.has(key) ? [[key, guess ?? 'ignore']] : [];
    }),
  );
}

function outcomeOf({ problem, summary, reading }: OpenedFiles): string {
  if (reading.asksSheets) return 'untick the sheets that do not belong to this drawing';
  return problem ?? `this gives ${summary}`;
}

/** Asks what the columns hold and which sheets count, and shows what the answers would open. */
export function ColumnChooser({ source, cause }: Question): JSX.Element {
  const [options, setOptions] = useState<ReadOptions>(source.options ?? {});
  const [trial, setTrial] = useState<OpenedFiles & { options: ReadOptions }>();
  const [lane, stop] = useMemo(
    (): [Lane, AbortController] => [new Lane(), new AbortController()],
    [],
  );
  const files = useMemo((): Promise<GivenFile[]> => load(source, stop.signal), []);
  const choose = (...choices: Choice[]): void =>
    setOptions({ ...options, columns: [...(options.columns ?? []), ...choices] });

  useEffect(
    (): (() => void) => (): void => {
      stop.abort();
      lane.close();
    },
    [],
  );
  useEffect((): void => {
    const attempt = async (): Promise<void> => {
      const given = await files;
      if (stop.signal.aborted) return;
      const opened = await lane.call('readFiles', [given, options]);
      const unanswered = guesses(opened.reading.tables, options.columns ?? []);
      if (unanswered.length > 0) choose(...unanswered);
      else setTrial({ ...opened, options });
    };
    attempt().catch((error: Error): void => {
      if (error instanceof Cancelled) return;
      question.value = undefined;
      showProblem(refusal(source, error.message));
    });
  }, [options]);

  const cancel = (): void => {
    question.value = undefined;
    if (cause) showRefusal(source, cause);
  };
  const { tables = [], sheets = [] } = trial?.reading ?? {};
  return (
    <Dialog title={`What is in ${nameOf(source)}?`} wide onClose={cancel}>
      <div class="column-chooser" data-testid="column-chooser">
        {cause && <p data-testid="problem">{sentence(cause, source)}</p>}
        <p class="column-chooser-hint">
          Check what each column is read as. Only a few rows are shown.
        </p>
        {sheets.length > 1 && (
          <Sheets
            sheets={sheets}
            onChange={(names: string[]): void => setOptions({ ...options, sheets: names })}
          />
        )}
        {tables.map(
          (table: TableSummary): JSX.Element => (
            <Preview
              key={table.number}
              table={table}
              isAlone={tables.length === 1}
              onChoose={choose}
            />
          ),
        )}
        <div class="column-chooser-foot">
          <p role="status" class={trial?.problem ? 'is-refused' : undefined}>
            {trial ? sentence(outcomeOf(trial), source) : 'Reading…'}
          </p>
          <button type="button" onClick={cancel}>
            Cancel
          </button>
          <button
            type="button"
            class="primary"
            disabled={trial?.options !== options || !!trial.problem}
            onClick={(): unknown => openSource(withOptions(source, options))}
          >
            Open
          </button>
        </div>
      </div>
    </Dialog>
  );
}

interface SheetsProps {
  sheets: SheetSummary[];
  onChange: (names: string[]) => void;
}

function Sheets({ sheets, onChange }: SheetsProps): JSX.Element {
  const toggled = (sheet: SheetSummary): string[] =>
    sheets
      .filter((other: SheetSummary): boolean => other.isRead !== (other === sheet))
      .map(({ name }: SheetSummary): string => name);
  return (
    <fieldset>
      <legend>Sheets to read</legend>
      {sheets.map(
        (sheet: SheetSummary): JSX.Element => (
          <label key={sheet.name}>
            <input
              type="checkbox"
              checked={sheet.isRead}
              disabled={toggled(sheet).length === 0}
              onChange={(): void => onChange(toggled(sheet))}
            />
            {sheet.name}
          </label>
        ),
      )}
    </fieldset>
  );
}

interface PreviewProps {
  table: TableSummary;
  isAlone: boolean;
  onChoose: (choice: Choice) => void;
}

function Preview({ table, isAlone, onChoose }: PreviewProps): JSX.Element {
  const columns = table.columns.slice(0, MOST_COLUMNS);
  const caption = table.part || `Table ${table.number}`;
  const classOf = ({ role }: ColumnSummary): string | undefined =>
    (role ?? 'ignore') === 'ignore' ? 'is-left-out' : undefined;
  const heading = (column: ColumnSummary, place: number): JSX.Element => (
    <th key={place} scope="col" class={classOf(column)}>
      <label>
        <span title={column.name}>{column.name || `column ${place + 1}`}</span>
        <select
          value={column.role ?? 'ignore'}
          onChange={({ target }: Event): void =>
            onChoose([keyOf(table, place), (target as HTMLSelectElement).value])
          }
        >
          {ROLES.map(
            ([role, label]: [string, string]): JSX.Element => (
              <option key={role} value={role}>
                {label}
              </option>
            ),
          )}
        </select>
      </label>
    </th>
  );
  const line = (cells: string[], row: number): JSX.Element => (
    <tr key={row}>
      {columns.map(
        (column: ColumnSummary, place: number): JSX.Element => (
          <td key={place} class={classOf(column)}>
            {shortened(cells[place] ?? '')}
          </td>
        ),
      )}
    </tr>
  );
  return (
    <section aria-label={caption}>
      {!isAlone && <h3>{caption}</h3>}
      <div class="column-preview">
        <table>
          <thead>
            <tr>{columns.map(heading)}</tr>
          </thead>
          <tbody>{table.rows.map(line)}</tbody>
        </table>
      </div>
    </section>
  );
}

/** NumPy writes 2 as 2.000000000000000000e+00. */
function shortened(cell: string): string {
  return /^-?\d\.\d{9,}e[-+]\d+$/.test(cell) ? String(Number(cell)) : cell;
}
