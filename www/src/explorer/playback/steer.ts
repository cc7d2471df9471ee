import { lastStep, seek } from '../../state/playback.ts';
import { onceSolved } from '../../state/solving.ts';
import { hasSelection, runCommand } from '../editor/commands.ts';

/** Makes a move of the user's in playback. The selection goes, since its bar covers the band. */
export function steer(move: () => void): void {
  if (hasSelection.value) runCommand('select-none');
  onceSolved(move);
}

export function toStart(): void {
  seek(0);
}

export function toEnd(): void {
  seek(lastStep.value);
}
