import type { ComponentChildren, ComponentType, JSX } from 'preact';
import { useState } from 'preact/hooks';

export interface DialogProps {
  onClose: () => void;
}

interface Props {
  opens: ComponentType<DialogProps>;
  look?: 'quiet' | 'plain';
  /** Runs within the click, while the browser still allows the clipboard. */
  onOpen?: () => void;
  children: ComponentChildren;
}

export function DialogButton({ opens: Opened, look, onOpen, children }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const open = (): void => {
    onOpen?.();
    setOpen(true);
  };
  return (
    <>
      <button type="button" class={look ?? 'quiet'} aria-haspopup="dialog" onClick={open}>
        {children}
      </button>
      {isOpen && <Opened onClose={(): void => setOpen(false)} />}
    </>
  );
}
