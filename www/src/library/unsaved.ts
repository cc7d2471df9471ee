// Work that the browser would not store can still be had as a file.
import { effect } from '@preact/signals';
import { downloadDrawing } from '../explorer/files/download.ts';
import { downloaded, newFailure } from '../saving/saving.ts';
import { showProblem } from '../state/messages.ts';
import type { Saved } from '../storage/library.ts';

export async function downloadSaved({ entry, bytes }: Saved): Promise<void> {
  const save = entry.screens
    ? (await import('../teaching/files/download.ts')).downloadPacked
    : downloadDrawing;
  if (await save(bytes, entry.name)) downloaded.add(bytes);
}

export function offerDownloads(): void {
  effect((): void => {
    const failed = newFailure.value;
    if (!failed) return;
    const what = failed.entry.screens ? 'lesson' : 'drawing';
    showProblem(`${failed.failure} You can keep working, but the ${what} is not saved.`, {
      label: 'Download',
      run: (): unknown => downloadSaved(failed),
    });
  });
}
