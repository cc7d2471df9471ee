import type { JSX, TargetedEvent } from 'preact';
import { formatNumber } from '../../../ui/numbers.ts';

interface Props {
  label: string;
  value: number;
  set: (value: number) => void;
  min?: number;
  max?: number;
  step?: number;
  /** In place of the value. */
  reading?: string;
}

/** Moves what a drag on the figure moves, and reads it off. */
export function Slider(props: Props): JSX.Element {
  const { label, value, set, min = 0, max = 1, step = 0.01, reading } = props;
  const written = reading ?? formatNumber(value, 2);
  return (
    <label class="figure-slider">
      <span>{label}</span>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={written || undefined}
        {...{ min, max, step, value }}
        onInput={({ currentTarget }: TargetedEvent<HTMLInputElement>): void =>
          set(currentTarget.valueAsNumber)
        }
      />
      <span aria-hidden="true">{written}</span>
    </label>
  );
}

/** A dragged value, on a slider's steps and within its ends. */
export function inHundredths(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(Math.round(value * 100) / 100, max));
}
