// Opens a file, or pasted text, as a new drawing. On an error, the open drawing stays.
import { signal } from '@preact/signals';
import { checkFileSize, emptyDrawing, type OpenedFile } from '../../wasm/hitseg.js';
import { beforeOpening, openDrawing } from '../state/actions.ts';
import { drawing } from '../state/facts.ts';
import { showNote, showProblem } from '../state/messages.ts';
import { count } from '../ui/numbers.ts';
import { Cancelled, type Lane } from '../worker/lane.ts';
import { otherKindOf } from './kinds.ts';
import { runTask } from './task.ts';

export interface Source {
  contents: Blob;
  /** A file's name; none for pasted text. */
  name?: string;
  /** A code page that the user chose. */
  encoding?: string;
  /** How many more files came with it. */
  others?: number;
}

export interface Report {
  source: Source;
  warnings: string[];
  offersEncodings: boolean;
}

/** What was skipped or assumed in the open drawing's file. */
export const report = signal<Report | undefined>(undefined);
export const fileInput: { current: HTMLInputElement | null } = { current: null };

let reading: AbortController | undefined;

beforeOpening.add((): void => {
  // A slow file must not replace what the user has opened since.
  reading?.abort();
  report.value = undefined;
});

export function nameOf({ name }: Source): string {
  return name ?? 'the pasted text';
}

export function newDrawing(): void {
  openDrawing(emptyDrawing(), { kind: 'new' });
}

export function chooseFile(): void {
  fileInput.current?.click();
}

export function openFile(file: File, others: number = 0): Promise<void> {
  return openSource({ contents: file, name: file.name, others });
}

export async function openSource(source: Source): Promise<void> {
  reading?.abort();
  const stop = new AbortController();
  reading = stop;
  const name = nameOf(source);
  try {
    const kind = await otherKindOf(source.contents, source.name);
    if (stop.signal.aborted) return;
    if (kind) return await kind.open(source.contents, source.name);
    const work = (lane: Lane): Promise<OpenedFile> => read(lane, source);
    const opened = await runTask(`Reading ${name}`, work, stop);
    openDrawing(opened.drawing, { kind: 'file', name: source.name });
    tellOf(source, opened);
  } catch (error) {
    if (error instanceof Cancelled) return;
    showProblem(`Could not open ${name}: ${(error as Error).message}`);
  }
}

async function read(lane: Lane, { contents, encoding }: Source): Promise<OpenedFile> {
  checkFileSize(contents.size);
  const bytes = await contents.arrayBuffer().catch((): never => {
    throw new Error('it is a folder, or it was moved or changed just now');
  });
  const unicode = encoding
    ? new TextEncoder().encode(new TextDecoder(encoding).decode(bytes))
    : new Uint8Array(bytes);
  return lane.call('readFile', [unicode]);
}

function tellOf(source: Source, { warnings, assumedCodePage }: OpenedFile): void {
  if (source.others) {
    warnings.push(`it came with ${count(source.others, 'more file')}; one is opened at a time`);
  }
  const offersEncodings = assumedCodePage || source.encoding !== undefined;
  if (warnings.length > 0 || offersEncodings) {
    report.value = { source, warnings, offersEncodings };
  } else if (source.name === undefined) {
    const { points, segments } = drawing.value;
    showNote(
      `Pasted ${count(points, 'point')} and ${count(segments, 'segment')} as a new drawing.`,
    );
  }
}
