import { Copy, Download, Pencil, Trash2 } from 'lucide';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { newDrawing } from '../explorer/files/open.ts';
import { openDrawing } from '../navigation/go.ts';
import { openLink } from '../opening/address.ts';
import { draft } from '../saving/draft.ts';
import { latestOf, retryUnsaved, saveNow, type Unsaved, unsaved } from '../saving/saving.ts';
import { openLesson } from '../state/activity.ts';
import { causeOf } from '../state/messages.ts';
import { type Entry, storageFailure } from '../storage/database.ts';
import * as library from '../storage/library.ts';
import { editingLink } from '../teaching/files/saved-lessons.ts';
import { Dialog } from '../ui/Dialog.tsx';
import type { DialogProps } from '../ui/DialogButton.tsx';
import { IconButton } from '../ui/Icon.tsx';
import { count } from '../ui/numbers.ts';
import { TextField } from '../ui/TextField.tsx';
import { rename } from './rename.ts';
import { downloadSaved } from './unsaved.ts';
import './drawings.css';

/** Does something with a drawing's latest contents, then lists the drawings again. */
type Use = (work: (saved: library.Saved) => unknown) => Promise<void>;

const isOpenEntry = ({ key }: Entry): boolean =>
  [draft.value.key, openLesson.value?.savedAs].includes(key);

export function DrawingsDialog({ onClose }: DialogProps): JSX.Element {
  const [stored, setStored] = useState<Entry[]>();
  const [failure, setFailure] = useState<string>();
  const [deleted, setDeleted] = useState<library.Saved[]>([]);

  const attempt = async (work: () => unknown): Promise<void> => {
    try {
      setFailure(undefined);
      await work();
      setStored(await library.listDrawings());
    } catch (error) {
      setFailure(error instanceof DOMException ? storageFailure(error) : causeOf(error));
    }
  };
  useEffect((): (() => void) => {
    // Another tab may have changed the list.
    const refresh = (): unknown => attempt(saveNow);
    refresh();
    window.addEventListener('focus', refresh);
    return (): void => window.removeEventListener('focus', refresh);
  }, []);

  const failed = unsaved.value.filter((change: Unsaved): unknown => change.failure);
  const entries = new Map<string, Entry>();
  for (const entry of stored ?? []) entries.set(entry.key, entry);
  for (const { entry } of failed) entries.set(entry.key, entry);
  const newestFirst = [...entries.values()].sort(
    (a: Entry, b: Entry): number => b.edited - a.edited,
  );

  const row = (entry: Entry): JSX.Element => {
    const use: Use = (work: Parameters<Use>[0]): Promise<void> =>
      attempt(async (): Promise<unknown> => {
        const saved = await latestOf(entry.key);
        if (!saved) throw new Error(`“${entry.name}” was deleted in another tab`);
        return work(saved);
      });
    const remove = async (saved: library.Saved): Promise<void> => {
      await library.deleteDrawing(entry.key);
      setDeleted([...deleted, saved]);
      if (isOpenEntry(entry)) newDrawing();
      await retryUnsaved();
    };
    const isStored = !failed.some((change: Unsaved): boolean => change.entry === entry);
    return <Row key={entry.key} {...{ entry, isStored, use, remove, onClose }} />;
  };
  const restore = (saved: library.Saved): JSX.Element => {
    const undo = async (): Promise<void> => {
      await library.restoreDrawing(saved);
      setDeleted(deleted.filter((other: library.Saved): boolean => other !== saved));
    };
    return (
      <p key={saved.entry.key} class="notice field" role="status">
        “{saved.entry.name}” was deleted.
        <button type="button" onClick={(): unknown => attempt(undo)}>
          Undo
        </button>
      </p>
    );
  };
  const begin = (): void => {
    newDrawing();
    onClose();
  };
  const trouble = failure ?? failed[0]?.failure;
  return (
    <Dialog title="Your drawings and lessons" onClose={onClose}>
      <div class="stack">
        {trouble && (
          <p class="notice bad" role="alert">
            {trouble} {failed.length > 0 && 'Download what is not saved before you close this tab.'}
          </p>
        )}
        {deleted.map(restore)}
        {!stored && !trouble && <p role="status">Reading the list…</p>}
        {newestFirst.length > 0 && <ul class="drawings">{newestFirst.map(row)}</ul>}
        <p class="muted">
          Whatever you edit is kept here, in this browser. Editing an example, a link or a file
          makes a new drawing.
        </p>
        <div class="row">
          <button type="button" class="primary" onClick={begin}>
            New drawing
          </button>
          {failed.length > 0 && (
            <button type="button" onClick={(): unknown => attempt(retryUnsaved)}>
              Try to save again
            </button>
          )}
        </div>
      </div>
    </Dialog>
  );
}

interface RowProps extends DialogProps {
  entry: Entry;
  isStored: boolean;
  use: Use;
  remove: (saved: library.Saved) => unknown;
}

function Row({ entry, isStored, use, remove, onClose }: RowProps): JSX.Element {
  const [isRenaming, setRenaming] = useState(false);
  const { key, name, points, segments, screens, edited } = entry;
  const size = screens
    ? `Lesson of ${count(screens, 'screen')}`
    : `${count(points, 'point')}, ${count(segments, 'segment')}`;
  const isOpen = isOpenEntry(entry);
  const open = async (saved: library.Saved): Promise<void> => {
    if (screens) await openLink(editingLink(key));
    else if (!isOpen)
      openDrawing({ bytes: saved.bytes, origin: { kind: 'saved', name: key }, saved: saved.entry });
    onClose();
  };
  const commitName = (typed: string): boolean => {
    const newName = typed.trim().slice(0, library.LONGEST_NAME) || name;
    use((saved: library.Saved): unknown => rename(saved, newName));
    setRenaming(false);
    return true;
  };
  const when = new Date(edited).toLocaleString(undefined, {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  const action = (icon: typeof Copy, verb: string, onClick: () => unknown): JSX.Element => (
    <IconButton
      icon={icon}
      label={`${verb} ${name}`}
      disabled={!isStored && icon !== Download}
      onClick={onClick}
    />
  );
  return (
    <li>
      {isRenaming ? (
        <TextField name="Name" value={name} onCommit={commitName} focused />
      ) : (
        <button
          type="button"
          class="quiet"
          aria-current={isOpen}
          onClick={(): unknown => use(open)}
        >
          <strong>{name}</strong>
          <small>
            {size} · {isStored ? when : 'not saved'}
          </small>
        </button>
      )}
      {action(Pencil, 'Rename', (): void => setRenaming(!isRenaming))}
      {action(Copy, 'Duplicate', (): unknown => use(library.duplicateDrawing))}
      {action(Download, 'Download', (): unknown => use(downloadSaved))}
      {action(Trash2, 'Delete', (): unknown => use(remove))}
    </li>
  );
}
