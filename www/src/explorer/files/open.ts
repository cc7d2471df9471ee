// Opens files, or pasted text, as a new drawing. On an error, the open drawing stays.
import { effect, signal } from '@preact/signals';
import {
  emptyDrawing,
  type OpenedFiles,
  type Reading,
  type TableSummary,
} from '../../../wasm/hitseg.js';
import { leaving, openDrawing } from '../../navigation/go.ts';
import { origin } from '../../state/actions.ts';
import { drawing } from '../../state/facts.ts';
import { showNote, showProblem } from '../../state/messages.ts';
import { count } from '../../ui/numbers.ts';
import { Cancelled, type Lane } from '../../worker/lane.ts';
import { kindStartingWith, type OtherKind, otherKindOf } from './kinds.ts';
import { type Arrival, load, nameOf, type Source } from './source.ts';
import { runTask } from './task.ts';

export interface Report {
  source: Source;
  reading: Reading;
}

export interface Question {
  source: Source;
  /** Why the files were not opened as they are. */
  cause?: string;
}

/** What was skipped or assumed in the open drawing's files. */
export const report = signal<Report | undefined>(undefined);
/** The files whose columns and sheets are being chosen. */
export const question = signal<Question | undefined>(undefined);
export const fileInput: { current: HTMLInputElement | null } = { current: null };

let opening: AbortController | undefined;

// A report, or a question about columns, belongs to the drawing that was open at the time.
effect((): void => {
  origin.value;
  report.value = question.value = undefined;
});

export function newDrawing(): void {
  openDrawing({ bytes: emptyDrawing(), origin: { kind: 'new' } });
}

export function chooseFile(): void {
  fileInput.current?.click();
}

export function openFiles(files: ArrayLike<File>): void {
  const all = Array.from(
    files,
    (file: File): Arrival => ({
      contents: file,
      name: file.name,
    }),
  );
  if (all.length > 0) openSource({ files: all });
}

export async function openSource(source: Source): Promise<void> {
  opening?.abort();
  const stop = new AbortController();
  opening = stop;
  // A slow file must not replace what the user has opened since.
  leaving.peek().addEventListener('abort', (): void => stop.abort());
  question.value = undefined;
  const [{ contents, name }] = source.files;
  try {
    const kind = await otherKindOf(contents, name);
    if (stop.signal.aborted) return;
    if (kind) return await openAs(kind, source);
    const read = async (lane: Lane): Promise<OpenedFiles | OtherKind> => {
      const files = await load(source, stop.signal);
      // A workbook shows what it is only once it is unpacked.
      const cells = files[0].sheets?.[0]?.cells;
      const other = cells && kindStartingWith(cells, name);
      return other || lane.call('readFiles', [files, source.options ?? {}]);
    };
    const opened = await runTask(`Reading ${nameOf(source)}`, read, stop);
    if ('takes' in opened) await openAs(opened, source);
    else take(source, opened);
  } catch (error) {
    if (!(error instanceof Cancelled)) showProblem(refusal(source, (error as Error).message));
  }
}

async function openAs(kind: OtherKind, { files }: Source): Promise<void> {
  if (files.length > 1 && !kind.takesSeveral) {
    throw new Error(`${files[0].name} has to be opened by itself`);
  }
  for (const { contents, name } of files) await kind.open(contents, name);
}

export function refusal(source: Source, cause: string): string {
  return `Could not open ${nameOf(source)}: ${cause}`;
}

export function showRefusal(source: Source, cause: string): void {
  const run = (): void => {
    question.value = { source };
  };
  showProblem(refusal(source, cause), { label: 'Choose columns', run });
}

function take(source: Source, { drawing: bytes, problem, reading }: OpenedFiles): void {
  const { tables, asksSheets } = reading;
  if (!problem) {
    openDrawing({ bytes, origin: { kind: 'file', name: source.files[0].name } });
    tellOf(source, reading);
  }
  if (asksSheets || tables.some(({ isUnclear }: TableSummary): boolean => isUnclear)) {
    question.value = { source, cause: problem };
  } else if (problem && tables.length > 0) {
    showRefusal(source, problem);
  } else if (problem) {
    throw new Error(problem);
  }
}

function tellOf(source: Source, reading: Reading): void {
  if (reading.warnings.length > 0 || source.encoding) {
    report.value = { source, reading };
  } else if (source.files.length > 1 || source.files[0].name === undefined) {
    const { points, segments } = drawing.value;
    const sizes = `${count(points, 'point')} and ${count(segments, 'segment')}`;
    showNote(`${source.files.length > 1 ? 'Opened' : 'Pasted'} ${sizes} as a new drawing.`);
  }
}
