// The page's error and note. Behind a dialog they could not be read or used, so it shows them itself.
import { type Signal, signal } from '@preact/signals';
import { X } from 'lucide';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { type Message, note, problem } from '../state/messages.ts';
import { IconButton } from './Icon.tsx';
import './message-cards.css';

/** The page's cards, then each open dialog's. Each has the messages that are older than it is. */
const places = signal<(Message | undefined)[][]>([]);

/** It shows the messages that come while it is on top. */
export function MessageCards({ isPage }: { isPage?: boolean }): JSX.Element {
  const older = useMemo(() => (isPage ? [] : [problem.peek(), note.peek()]), []);
  useLayoutEffect((): (() => void) => {
    places.value = isPage ? [older, ...places.peek()] : [...places.peek(), older];
    return (): void => {
      places.value = places.peek().filter((other) => other !== older);
    };
  }, []);
  const isOurs = ({ value }: Signal<Message | undefined>): boolean =>
    !!value && places.value.findLast((before) => !before.includes(value)) === older;
  // The page's regions are always there, since a screen reader must know them before they change.
  const region = (role: 'alert' | 'status', of: Signal<Message | undefined>): JSX.Element | false =>
    (isPage || isOurs(of)) && <div role={role}>{isOurs(of) && <Card of={of} />}</div>;
  return (
    <div class={isPage ? 'messages' : 'dialog-messages'}>
      {region('alert', problem)}
      {region('status', note)}
    </div>
  );
}

function Card({ of }: { of: Signal<Message | undefined> }): JSX.Element | null {
  if (!of.value) return null;
  const { text, action } = of.value;
  const dismiss = (): void => {
    of.value = undefined;
  };
  const act = (): void => {
    dismiss();
    action?.run();
  };
  return (
    <div class={of === problem ? 'card message bad' : 'card message'}>
      <p data-testid={of === problem ? 'problem' : 'note'}>{text}</p>
      {action && (
        <button type="button" onClick={act}>
          {action.label}
        </button>
      )}
      <IconButton icon={X} label="Dismiss" onClick={dismiss} />
    </div>
  );
}
