// Digits typed on a selection are its weight, and those that follow quickly are one number.
import type { EditorState } from '../../wasm/hitseg.js';
import { explorer } from '../state/engine.ts';
import { drawingVersion } from '../state/facts.ts';
import { change, editorState, visible } from './commands.ts';

const LONGEST_PAUSE_MS = 1000;

interface Typing {
  text: string;
  at: number;
  /** Any other action makes a new one, and so ends the number. */
  state: EditorState;
  /** Whether the history holds the number so far. */
  isRecorded: boolean;
}

let latest: Typing | undefined;

/** `undefined` if this key is no part of a weight. */
export function weightKey(key: string): (() => void) | undefined {
  const goesOn = latest?.state === editorState.value && Date.now() - latest.at < LONGEST_PAUSE_MS;
  const before = goesOn ? latest : undefined;
  const text = (before?.text ?? '') + key;
  const isNumber = /^\d+[.,]?\d*$/.test(text);
  return isNumber && editorState.value.points > 0 ? (): void => weigh(text, before) : undefined;
}

function weigh(text: string, before?: Typing): void {
  // The whole number is one step to undo.
  if (before?.isRecorded) change((): unknown => explorer.command('undo', visible()));
  const version = drawingVersion.value;
  change((): void => explorer.setField('weight', String(Number(text.replace(',', '.')))));
  const isRecorded = drawingVersion.value !== version;
  latest = { text, at: Date.now(), state: editorState.value, isRecorded };
}
