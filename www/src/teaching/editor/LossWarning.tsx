import type { JSX } from 'preact';
import { Dialog } from '../../ui/Dialog.tsx';
import { change, heldChange } from './session.ts';

/** Asks before an edit that would lose students' answers. */
export function LossWarning(): JSX.Element | null {
  if (!heldChange.value) return null;
  const { loss, changes, how } = heldChange.value;
  const close = (): void => {
    heldChange.value = undefined;
  };
  const confirm = (): void => {
    close();
    change(changes, { ...how, isConfirmed: true });
  };
  return (
    <Dialog title="You have shared this lesson" onClose={close}>
      <div class="stack">
        <p>{loss}</p>
        <div class="row">
          <button type="button" class="primary" autofocus onClick={close}>
            Keep it as it is
          </button>
          <button type="button" onClick={confirm}>
            Change it anyway
          </button>
        </div>
      </div>
    </Dialog>
  );
}
