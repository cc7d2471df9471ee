import { Explorer } from '../../wasm/hitseg.js';
import { draft, updateDraft } from '../saving/draft.ts';
import { saveNow } from '../saving/saving.ts';
import { edit } from '../state/actions.ts';
import { explorer } from '../state/engine.ts';
import { drawing } from '../state/facts.ts';
import { freshKey } from '../storage/database.ts';
import { renameDrawing, type Saved, storeEdit } from '../storage/library.ts';

function retitled(bytes: Uint8Array, title: string): Uint8Array {
  const closed = new Explorer();
  try {
    const step = closed.open(bytes);
    closed.setText(title, closed.drawingSummary().notes);
    return closed.save(step);
  } finally {
    closed.free();
  }
}

/** A drawing's name is also its title, which its files and links carry. */
export async function rename({ entry, bytes }: Saved, name: string): Promise<void> {
  await renameDrawing(entry.key, name);
  if (entry.key === draft.value.key) {
    updateDraft({ name });
    edit((): void => explorer.setText(name, drawing.value.notes));
    saveNow();
  } else if (!entry.screens) {
    const edited = Math.max(Date.now(), entry.edited + 1);
    const changed = { ...entry, title: name, writer: freshKey(), edited };
    await storeEdit({ entry: changed, base: entry.edited, bytes: retitled(bytes, name) });
  }
}
