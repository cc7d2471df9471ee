import type { Signal } from '@preact/signals';
import { X } from 'lucide';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { type Message, note, problem } from '../state/messages.ts';
import { IconButton } from '../ui/Icon.tsx';

const LEAST_MS = 3_500;
const MS_PER_CHARACTER = 60;

export function Messages(): JSX.Element {
  useEffect((): (() => void) | undefined => {
    if (!note.value) return;
    const { text, action } = note.value;
    const stay = (action ? 3 : 1) * LEAST_MS + MS_PER_CHARACTER * text.length;
    const timer = window.setTimeout((): void => {
      note.value = undefined;
    }, stay);
    return (): void => window.clearTimeout(timer);
  }, [note.value]);
  return (
    <div class="messages">
      <div role="alert">
        <Card of={problem} />
      </div>
      <div role="status">
        <Card of={note} />
      </div>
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
    <div class={of === problem ? 'card bad' : 'card'}>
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
