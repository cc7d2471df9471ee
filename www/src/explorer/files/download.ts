// Saves the open drawing, its run or its picture as a file.
import type { ExportFormat } from '../../../wasm/hitseg.js';
import { origin } from '../../state/actions.ts';
import { explorer } from '../../state/engine.ts';
import { drawing } from '../../state/facts.ts';
import { causeOf, showNote, showProblem } from '../../state/messages.ts';
import { may, recordSeen } from '../../state/permissions.ts';
import { lastStep, step } from '../../state/playback.ts';
import { hasMarkup } from '../../ui/prose/literal.ts';
import { warnOfBlockedDownload } from '../../ui/sandbox.ts';
import { Cancelled, type Lane } from '../../worker/lane.ts';
import { figureTheme, figureView, png } from './figure.ts';
import { runTask } from './task.ts';

export type Format = ExportFormat | 'png' | 'gif' | 'step-gif';

/** How each file's name ends, where # is the step, and its media type. */
const FILES: Record<Format, [string, string]> = {
  json: ['.json', 'application/json'],
  csv: ['.csv', 'text/csv'],
  'result-json': ['-result.json', 'application/json'],
  'result-csv': ['-result.csv', 'text/csv'],
  lp: ['.lp', 'text/plain'],
  ilp: ['-integer.lp', 'text/plain'],
  svg: ['-step-#.svg', 'image/svg+xml'],
  png: ['-step-#.png', 'image/png'],
  gif: ['.gif', 'image/gif'],
  'step-gif': ['-step-#.gif', 'image/gif'],
  tikz: ['-step-#.tex', 'application/x-tex'],
  ipe: ['-step-#.ipe', 'application/xml'],
  beamer: ['-slides.tex', 'application/x-tex'],
};
/** These hold no more than is in sight. Any other file can be solved, or holds the run. */
const PICTURES: Format[] = ['svg', 'png', 'tikz'];
const LONGEST_STEM = 48;
/** In ms. A browser may ask where to save before it reads the address. */
const ADDRESS_LIFETIME = 120_000;

type Writer = (lane: Lane, stop: AbortSignal) => Promise<Blob | Uint8Array | string>;

/** `undefined` for plain notes, which need no parser. It adds to `warnings`. */
async function notesInLatex(warnings: string[]): Promise<string | undefined> {
  const { notes } = drawing.value;
  if (!hasMarkup(notes)) return undefined;
  const writer = new (await import('../../ui/prose/latex/prose.ts')).LatexWriter();
  const latex = writer.notes(notes);
  warnings.push(...writer.warnings);
  return latex;
}

/** Resolves to whether it worked. An error has then been shown. */
export async function download(format: Format = 'json'): Promise<boolean> {
  if (!may.seeAnswers.value) return false;
  if (!PICTURES.includes(format)) recordSeen('drawing');
  const { kind, name = '' } = origin.value;
  const ownName = kind === 'saved' ? '' : name.replace(/\.\w+$/, '');
  const warnings: string[] = [];
  const write: Writer = async (lane, stop) => {
    if (format === 'png') return png();
    if (format === 'gif' || format === 'step-gif') {
      const [first, last] = format === 'gif' ? [1, lastStep.peek()] : [step.peek(), step.peek()];
      return (await import('./gif.ts')).gif(first, last, stop);
    }
    warnings.push(...explorer.exportWarnings(format));
    const notes = format === 'beamer' ? await notesInLatex(warnings) : undefined;
    const exportable = explorer.exportable();
    return lane.call('exportFile', [exportable, format, figureView(), figureTheme(), notes]);
  };
  const isSaved = await save(drawing.value.title || ownName, format, write);
  if (isSaved && warnings.length > 0) showNote(warnings.map(causeOf).join(' '));
  return isSaved;
}

/** The same for a drawing that is not open, as JSON. */
export function downloadDrawing(bytes: Uint8Array, title: string): Promise<boolean> {
  return save(
    title,
    'json',
    (lane: Lane): Promise<Uint8Array> => lane.call('drawingJson', [bytes]),
  );
}

function save(title: string, format: Format, write: Writer): Promise<boolean> {
  const [ending, type] = FILES[format];
  return saveFile(title, ending.replace('#', String(step.value)), type, write);
}

/** Downloads what `write` gives, under a name made of `title` and `ending`. */
export async function saveFile(
  title: string,
  ending: string,
  type: string,
  write: Writer,
): Promise<boolean> {
  const name = stemOf(title) + ending;
  try {
    const contents = (await runTask(`Writing ${name}`, write)) as BlobPart;
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([contents], { type }));
    link.download = name;
    link.click();
    warnOfBlockedDownload();
    window.setTimeout((): void => URL.revokeObjectURL(link.href), ADDRESS_LIFETIME);
    return true;
  } catch (error) {
    if (!(error instanceof Cancelled)) {
      showProblem(`Could not write ${name}: ${(error as Error).message}`);
    }
    return false;
  }
}

/** Words and hyphens only, which every file system and TeX accept. */
function stemOf(title: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['drawing'];
  return [...words.join('-')].slice(0, LONGEST_STEM).join('').replace(/-$/, '');
}
