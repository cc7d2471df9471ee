import { signal } from '@preact/signals';
import { Cancelled } from '../worker/lane.ts';

export interface Action {
  label: string;
  run: () => void;
}

export interface Message {
  text: string;
  action?: Action;
}

/** An error. It stays until it is dismissed, or the drawing is edited or replaced. */
export const problem = signal<Message | undefined>(undefined);
/** A confirmation, which goes by itself. */
export const note = signal<Message | undefined>(undefined);

/** An error's message as a sentence. */
export function causeOf(error: unknown): string {
  const text = (error instanceof Error ? error.message : String(error)).trim();
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.!?]$/.test(text) ? '' : '.');
}

export function showProblem(error: unknown, action?: Action): void {
  if (!(error instanceof Cancelled)) problem.value = { text: causeOf(error), action };
}

export function showNote(text: string, action?: Action): void {
  note.value = { text, action };
}
