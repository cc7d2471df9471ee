import { signal } from '@preact/signals';

interface Copied {
  /** Of the field that shows it. */
  name: string;
  text: string;
  outcome: 'copied' | 'blocked' | 'outdated';
}

/** What was last put on the clipboard, or what the browser refused to. */
export const copied = signal<Copied | undefined>(undefined);

export async function copy(
  name: string,
  text: string,
  refusal: Copied['outcome'] = 'blocked',
): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    copied.value = { name, text, outcome: 'copied' };
  } catch {
    copied.value = { name, text, outcome: refusal };
  }
}

/** If the clipboard was last given this field's text, and that has changed. */
export function copyAgain(name: string, text: string | undefined): void {
  const last = copied.peek();
  if (text && last?.name === name && last.text !== text) copy(name, text, 'outdated');
}
