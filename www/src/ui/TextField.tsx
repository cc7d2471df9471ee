import type { JSX, TargetedEvent } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { drawingVersion } from '../state/facts.ts';
import { isTaken } from './keys.ts';

interface Props {
  value: string;
  /** False if the text is refused; it then stays in the field, to be mended, until the drawing changes. */
  onCommit: (text: string) => boolean;
  name?: string;
  placeholder?: string;
  numeric?: boolean;
  disabled?: boolean;
  /** For the up and down arrows, with 1 and -1. */
  onStep?: (by: number) => void;
  /** Takes the focus when it appears. */
  focused?: boolean;
}

/** A longer value may be cut short. */
const MOST_IN_A_CELL = 4;

/** Commits on Enter and on leaving; Escape takes the typing back. */
export function TextField(props: Props): JSX.Element {
  const { value, onCommit, name, placeholder, numeric, disabled, onStep, focused } = props;
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect((): void => {
    if (focused) input.current?.focus();
  }, []);
  const [typed, setTyped] = useState<string>();
  const [isRefused, setRefused] = useState(false);
  const settle = (accepted: boolean): void => {
    setRefused(!accepted);
    if (accepted) setTyped(undefined);
  };
  // After that the field may be another point's.
  useLayoutEffect((): (() => void) | undefined => {
    if (!isRefused) return;
    const version = drawingVersion.peek();
    return drawingVersion.subscribe((now: number): unknown => now !== version && settle(true));
  }, [isRefused]);
  const onKeyDown = (event: TargetedEvent<HTMLInputElement, KeyboardEvent>): void => {
    const by = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (by && onStep && isTaken(event)) {
      event.preventDefault();
      settle(true);
      onStep(by);
    }
    if (event.key !== 'Escape') return;
    event.currentTarget.value = value;
    settle(true);
    event.currentTarget.blur();
  };
  return (
    <input
      ref={input}
      type="text"
      inputMode={numeric ? 'decimal' : undefined}
      class={numeric ? 'number' : undefined}
      disabled={disabled}
      autocomplete="off"
      aria-label={name}
      aria-invalid={isRefused}
      data-committed={typed === undefined}
      placeholder={placeholder}
      title={value.length > MOST_IN_A_CELL ? value : undefined}
      value={typed ?? value}
      onFocus={({ currentTarget }: TargetedEvent<HTMLInputElement>): void => currentTarget.select()}
      onInput={({ currentTarget }: TargetedEvent<HTMLInputElement>): void =>
        setTyped(currentTarget.value)
      }
      onChange={({ currentTarget }: TargetedEvent<HTMLInputElement>): void =>
        settle(onCommit(currentTarget.value))
      }
      onKeyDown={onKeyDown}
    />
  );
}
