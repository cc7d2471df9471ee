import { effect } from '@preact/signals';
import { origin } from '../../state/actions.ts';
import { drawing } from '../../state/facts.ts';
import { canEdit } from '../../state/permissions.ts';
import { followGestures } from './gestures.ts';
import { followKeys } from './shortcuts.ts';
import { TOOLS, type ToolInfo, tool } from './tools.ts';

/** Lets pointer and keys edit the drawing on this canvas. Returns the way to stop. */
export function attachEditing(canvas: HTMLCanvasElement): () => void {
  const listening = new AbortController();
  followGestures(canvas, listening.signal);
  followKeys(listening.signal);
  const showCursor = (): void => {
    const inUse = canEdit.value ? tool.value : 'pan';
    const cursor = TOOLS.find((info: ToolInfo): boolean => info.tool === inUse)?.cursor;
    canvas.style.setProperty('--tool-cursor', cursor ?? null);
  };
  const chooseFirstTool = (): void => {
    origin.value;
    const { points, segments } = drawing.peek();
    tool.value = points + segments === 0 ? 'point' : 'select';
  };
  const stops = [effect(showCursor), effect(chooseFirstTool)];
  return (): void => {
    listening.abort();
    for (const stop of stops) stop();
  };
}
