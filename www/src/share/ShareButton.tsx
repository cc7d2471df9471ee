import { Link } from 'lucide';
import type { ComponentType, JSX } from 'preact';
import { DialogButton, type DialogProps } from '../ui/DialogButton.tsx';
import { Icon } from '../ui/Icon.tsx';
import { lazy } from '../ui/lazy.tsx';
import { beginSharing } from './choices.ts';

const ShareDialog = lazy(
  async (): Promise<ComponentType<DialogProps>> => (await import('./ShareDialog.tsx')).ShareDialog,
);

export function ShareButton(): JSX.Element {
  return (
    <DialogButton opens={ShareDialog} look="plain" onOpen={beginSharing}>
      <Icon of={Link} />
      Share
    </DialogButton>
  );
}
