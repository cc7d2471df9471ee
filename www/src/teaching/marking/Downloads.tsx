// The ways out: the course system's table with the marks in it, and a table of every answer.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { saveFile } from '../../explorer/files/download.ts';
import { NumberField } from '../../ui/NumberField.tsx';
import { count } from '../../ui/numbers.ts';
import { Choose } from '../questions/fields.tsx';
import { csvOf } from './csv.ts';
import { filled, likelyColumn, marksFor, maximumOf } from './gradebook/filling.ts';
import type { Gradebook } from './gradebook/layout.ts';
import type { Marked } from './useMarking.ts';

interface Props {
  marked: Marked;
  title: string;
  isBusy: boolean;
}

export function Downloads(props: Props): JSX.Element {
  const { marked, title, isBusy } = props;
  const gradebook = marked.toFill?.gradebook;
  const save = (): unknown =>
    saveFile(title, '-marks.csv', 'text/csv', async (): Promise<Blob> => new Blob([csvOf(marked)]));
  return (
    <div class="row downloads">
      {gradebook && <Filling {...props} gradebook={gradebook} />}
      <button
        type="button"
        class={gradebook ? undefined : 'primary'}
        disabled={isBusy}
        onClick={save}
      >
        {gradebook ? 'Download every answer' : 'Download CSV'}
      </button>
    </div>
  );
}

function Filling({
  marked,
  title,
  isBusy,
  gradebook,
}: Props & { gradebook: Gradebook }): JSX.Element {
  const { rows, columns, toFill } = marked;
  const { table, headings, linkColumn } = gradebook;
  const [column, setColumn] = useState((): number => likelyColumn(gradebook, title));
  const [typed, setTyped] = useState<number>();
  const total = columns.reduce((sum: number, { points }): number => sum + points, 0);
  const target = { column, outOf: typed ?? maximumOf(gradebook, column) ?? total };
  const marks = [...marksFor(rows, target)];
  const replaced = marks.filter(([{ cells }]): unknown => cells[column]?.trim()).length;
  const options = [...headings, 'a new column'].flatMap(
    (heading: string, at: number): string[][] =>
      at === linkColumn ? [] : [[String(at), heading || `column ${at + 1}`]],
  );
  const name = toFill?.name?.replace(/\.\w+$/, '') ?? title;
  const write = async (): Promise<Uint8Array> => filled(gradebook, rows, target, title);
  const save = (): unknown =>
    saveFile(name, `-marked${table.ending}`, 'application/octet-stream', write);
  const choose = (at: string): void => {
    setColumn(Number(at));
    setTyped(undefined);
  };
  return (
    <div class="row filling">
      <span>Put {count(marks.length, 'mark')} in</span>
      <Choose
        name="Column for the marks"
        options={options}
        value={String(column)}
        onChange={choose}
      />
      <span aria-hidden>out of</span>
      <NumberField name="Out of" min={0} value={target.outOf} onCommit={setTyped} />
      {replaced > 0 && <small>This replaces {count(replaced, 'cell')}.</small>}
      <button type="button" class="primary" disabled={isBusy} onClick={save}>
        Download the table
      </button>
    </div>
  );
}
