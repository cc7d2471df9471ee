import { signal } from '@preact/signals';
import type { ComponentType, JSX } from 'preact';
import { lazy } from '../ui/lazy.tsx';

interface DialogProps {
  onClose: () => void;
}

const ExamplesDialog = lazy(
  async (): Promise<ComponentType<DialogProps>> =>
    (await import('./examples/ExamplesDialog.tsx')).ExamplesDialog,
);

export const galleryOpen = signal(false);

export function ExamplesButton(): JSX.Element {
  const show = (isOpen: boolean): void => {
    galleryOpen.value = isOpen;
  };
  return (
    <>
      <button type="button" class="quiet" aria-haspopup="dialog" onClick={(): void => show(true)}>
        Examples
      </button>
      {galleryOpen.value && <ExamplesDialog onClose={(): void => show(false)} />}
    </>
  );
}
