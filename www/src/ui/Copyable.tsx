import type { JSX, TargetedEvent } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { copied, copy, copyAgain } from './clipboard.ts';
import { commitTyping } from './keys.ts';
import './copyable.css';

interface Props {
  name: string;
  /** It is asked again at the moment of copying. */
  text: () => string | undefined;
}

/** Once its text is on the clipboard, the clipboard follows every change to it. */
export function Copyable({ name, text }: Props): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const shown = text() ?? '';
  const last = copied.value?.name === name ? copied.value : undefined;
  const outcome = last?.text === shown ? last.outcome : last && 'outdated';
  useLayoutEffect((): void => copyAgain(name, shown), [shown, last]);
  useEffect((): void => {
    if (outcome === 'blocked') field.current?.focus();
  }, [last]);
  useEffect(
    (): (() => void) => (): void => {
      if (copied.peek()?.name === name) copied.value = undefined;
    },
    [],
  );
  const copyNow = (): void => {
    commitTyping();
    copy(name, text() ?? '');
  };
  return (
    <div>
      <div class="copyable">
        <input
          ref={field}
          type="text"
          readOnly
          translate={false}
          aria-label={name}
          value={shown}
          onFocus={({ currentTarget }: TargetedEvent<HTMLInputElement>): void =>
            currentTarget.select()
          }
        />
        <button type="button" class="primary" onClick={copyNow}>
          Copy
        </button>
      </div>
      <p role="status" class={outcome}>
        {outcome === 'copied' && 'Copied to the clipboard.'}
        {outcome === 'outdated' && 'It has changed since it was copied. Copy it again.'}
        {outcome === 'blocked' &&
          'The browser blocked the clipboard. The text is selected: copy it by hand.'}
      </p>
    </div>
  );
}
