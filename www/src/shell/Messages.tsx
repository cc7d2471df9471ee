import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { note } from '../state/messages.ts';
import { MessageCards } from '../ui/MessageCards.tsx';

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
  return <MessageCards isPage />;
}
