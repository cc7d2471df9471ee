// A number typed on a selection is its weight, read as any field would read it.
import { type EditorState, typedNumber } from '../../../wasm/hitseg.js';
import { explorer } from '../../state/engine.ts';
import { drawingVersion } from '../../state/facts.ts';
import { note, showNote } from '../../state/messages.ts';
import { change, editorState, visible } from './commands.ts';

/** After this long, a key that is also a shortcut no longer goes on with a finished number. */
const LONGEST_PAUSE_MS = 1000;
const BEGINS = /^[\p{Nd}.,٫(]$/u;
const CONTINUES = /^[\p{Nd}.,٫()/%*^+eE' -]$/u;
const IS_NO_SHORTCUT = /^([\p{Nd}.,٫()/%*^]|Backspace|Enter)$/u;
const UNFINISHED = /[.,٫(/*^+eE'-]$/;

interface Typing {
  text: string;
  at: number;
  /** Any other action makes a new one, and so ends the number. */
  state: EditorState;
  /** Whether the history holds the number so far. */
  isRecorded: boolean;
}

let latest: Typing | undefined;

function typingSoFar(key: string): Typing | undefined {
  if (latest?.state !== editorState.value) return undefined;
  if (Date.now() - latest.at < LONGEST_PAUSE_MS) return latest;
  const waits = latest.text !== '-' && (UNFINISHED.test(latest.text) || IS_NO_SHORTCUT.test(key));
  return waits ? latest : undefined;
}

/** `undefined` if this key is no part of a weight. */
export function weightKey(key: string): (() => void) | undefined {
  if (editorState.value.points === 0 || key === 'Shift') return undefined;
  const before = typingSoFar(key);
  const isBegun = before !== undefined && before.text !== '-';
  if (isBegun && key === 'Backspace') return (): void => weigh(before.text.slice(0, -1), before);
  if (isBegun && key === 'Enter') return finish;
  if ((isBegun && before.text ? CONTINUES : BEGINS).test(key)) {
    return (): void => weigh((before?.text ?? '') + key, before);
  }
  // The minus zooms out, but "-5" must not pass for 5.
  const minus = { text: '-', at: Date.now(), state: editorState.value, isRecorded: false };
  latest = key === '-' ? minus : undefined;
  return undefined;
}

/** The next digit starts a new number. */
function finish(): void {
  latest = undefined;
}

function isReadable(text: string): boolean {
  try {
    return Number.isFinite(typedNumber(text));
  } catch {
    return false;
  }
}

function weigh(text: string, before?: Typing): void {
  // The whole number is one step to undo, and one that is refused leaves the weight as it was.
  if (before?.isRecorded) change((): unknown => explorer.command('undo', visible()));
  const version = drawingVersion.value;
  const isOpen = UNFINISHED.test(text) || text.split('(').length > text.split(')').length;
  const isPending = isOpen && !isReadable(text);
  if (text && !isPending) change((): void => explorer.setField('weight', text));
  if (isPending) showNote(`Weight: ${text}…`);
  else if (note.value?.text.startsWith('Weight: ')) note.value = undefined;
  const isRecorded = drawingVersion.value !== version;
  latest = { text, at: Date.now(), state: editorState.value, isRecorded };
}
