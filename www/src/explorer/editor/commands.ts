// The page's calls into the editor.
import { batch, computed, signal } from '@preact/signals';
import type { Command, EditorState, Field, Target, Visible } from '../../../wasm/hitseg.js';
import { edit } from '../../state/actions.ts';
import { explorer } from '../../state/engine.ts';
import { drawingVersion } from '../../state/facts.ts';
import { showNote } from '../../state/messages.ts';
import { camera, currentCamera, toWorld, view } from '../../state/view.ts';
import { type PageTool, tool } from './tools.ts';

const selectionVersion = signal(0);

/** A new object whenever the selection or the history may have changed. */
export const editorState = computed((): EditorState => {
  for (const cause of [selectionVersion, drawingVersion]) cause.value;
  return explorer.editorState();
});

export const hasSelection = computed((): boolean => editorState.value.first != null);

export function change<T>(work: () => T): T | undefined {
  // As one change, so that it is painted once.
  return batch((): T | undefined => {
    const result = edit(work);
    selectionVersion.value = selectionVersion.peek() + 1;
    return result;
  });
}

/** Stops the camera from fitting, so that the drawing stays still under the pointer. */
export function holdCamera(): void {
  camera.value ??= currentCamera();
}

export function visible(): Visible {
  const farCorner = toWorld(view.value.width, explorer.drawingHeight(view.value));
  return { corners: [toWorld(0, 0), farCorner], pixel: 1 / currentCamera().zoom };
}

export function runCommand(command: Command): void {
  const told = change((): string | undefined => explorer.command(command, visible()));
  if (told) showNote(told);
}

/** Of `target`, or else of the selection. False if the text was refused, with a message. */
export function setField(field: Field, text: string, target?: Target): boolean {
  const set = (): boolean => {
    explorer.setField(field, text, target);
    return true;
  };
  return change(set) ?? false;
}

export function select(target: Target, toggle: boolean): void {
  change((): void => explorer.select(target, toggle));
}

export function cancelGesture(): void {
  change((): void => explorer.cancelGesture());
}

export function chooseTool(chosen: PageTool): void {
  cancelGesture();
  tool.value = chosen;
}
