// The ways in that need no button: a drop, a paste and the keys.
import { signal } from '@preact/signals';
import { display } from '../../state/activity.ts';
import { commitTyping, keyOf } from '../../ui/keys.ts';
import { download } from './download.ts';
import { chooseFile, openFiles, openSource } from './open.ts';

/** Where a paste, or dropped text, is the field's own. */
const FIELDS = 'input:not([type=range], [type=checkbox], [type=file]), textarea, [contenteditable]';

/** Whether a file is being dragged over the page. */
export const isDropping = signal(false);

const isIn = (selector: string, { target }: Event): boolean =>
  (target as Element).closest?.(selector) != null;

/** Returns the way to stop. */
export function listenForFiles(): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const hasFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');
  // Entering a child comes before leaving its parent, so only the count tells when a drag is over.
  let depth = 0;
  const onDrag = (event: DragEvent): void => {
    if (!hasFiles(event)) return;
    // Else the browser would leave the page for the file.
    event.preventDefault();
    const changes: Record<string, number> = { dragenter: 1, dragover: 0, dragleave: -1 };
    depth = event.type === 'drop' ? 0 : Math.max(0, depth + changes[event.type]);
    isDropping.value = depth > 0;
    if (event.type === 'drop') openFiles(event.dataTransfer?.files ?? []);
  };
  for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
    window.addEventListener(type, onDrag, { signal });
  }
  window.addEventListener('paste', onPaste, { signal });
  window.addEventListener('keydown', onKey, { signal });
  return (): void => listening.abort();
}

function onPaste(event: ClipboardEvent): void {
  if (display.value !== 'explore' || isIn(`${FIELDS}, dialog`, event)) return;
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const files = [...(event.clipboardData?.files ?? [])];
  // A spreadsheet copies a picture of its cells with them; a file manager, a file's name.
  const prefersText = text.trim() !== '' && (files[0]?.type.startsWith('image/') ?? true);
  // The editor's own copies and links are claimed by listeners that may come after this one.
  window.setTimeout((): void => {
    if (event.defaultPrevented) return;
    if (prefersText) openSource({ files: [{ contents: new Blob([text]) }] });
    else openFiles(files);
  });
}

function onKey(event: KeyboardEvent): void {
  const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
  if (!isCommand || display.value !== 'explore' || event.defaultPrevented) return;
  const key = keyOf(event);
  if (key !== 'o' && key !== 's') return;
  event.preventDefault();
  if (event.repeat) return;
  commitTyping();
  if (key === 's') download();
  else if (!isIn('dialog', event)) chooseFile();
}
