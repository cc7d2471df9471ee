import type { ComponentType, JSX } from 'preact';
import { draft } from '../saving/draft.ts';
import { isSaving, type Unsaved, unsaved } from '../saving/saving.ts';
import { isAuthoring } from '../state/activity.ts';
import { DialogButton, type DialogProps } from '../ui/DialogButton.tsx';
import { lazy } from '../ui/lazy.tsx';

const DrawingsDialog = lazy(
  async (): Promise<ComponentType<DialogProps>> =>
    (await import('./DrawingsDialog.tsx')).DrawingsDialog,
);

export function DrawingsButton(): JSX.Element {
  const hasFailed = unsaved.value.some(({ failure }: Unsaved): unknown => failure);
  const isBusy = isSaving.value || (isAuthoring.value && unsaved.value.length > 0);
  const progress = isBusy ? 'Saving…' : (draft.value.edited > 0 || isAuthoring.value) && 'Saved';
  const state = hasFailed ? 'Not saved' : progress;
  return (
    <>
      <DialogButton opens={DrawingsDialog}>Drawings</DialogButton>
      {state && (
        <small class={hasFailed ? 'save-state bad' : 'save-state'} data-testid="save-state">
          {state}
        </small>
      )}
    </>
  );
}
