import type { ComponentType, JSX } from 'preact';
import { DialogButton, type DialogProps } from '../../ui/DialogButton.tsx';
import { lazy } from '../../ui/lazy.tsx';

const ExamplesDialog = lazy(
  async (): Promise<ComponentType<DialogProps>> =>
    (await import('./examples/ExamplesDialog.tsx')).ExamplesDialog,
);

export function ExamplesButton(): JSX.Element {
  return <DialogButton opens={ExamplesDialog}>Examples</DialogButton>;
}
