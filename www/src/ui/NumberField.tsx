import type { JSX } from 'preact';
import { typedNumber } from '../../wasm/hitseg.js';
import { causeOf, problem, showProblem } from '../state/messages.ts';
import { TextField } from './TextField.tsx';

interface Range {
  min?: number;
  max?: number;
  whole?: boolean;
}

type Props = Range & {
  name: string;
  value: number | undefined;
  placeholder?: string;
  disabled?: boolean;
} & (
    | { optional?: false; onCommit: (value: number) => void }
    /** It may be left empty. */
    | { optional: true; onCommit: (value: number | undefined) => void }
  );

function isWithin(value: number, { min = -Infinity, max = Infinity, whole }: Range): boolean {
  return min <= value && value <= max && (!whole || Number.isSafeInteger(value));
}

function describe({ min, max, whole }: Range): string {
  const [least, most] = [min?.toLocaleString('en'), max?.toLocaleString('en')];
  const kind = whole ? 'a whole number' : 'a number';
  if (least && most) return `${kind} from ${least} to ${most}`;
  return kind + (least ? `, ${least} or more` : most ? `, at most ${most}` : '');
}

/**
 * In place of `<input type="number">`, which drops the keys that it does not know, and so takes
 * 1/2 for 12. The arrows step a whole number.
 */
export function NumberField(props: Props): JSX.Element {
  const { name, value, placeholder, disabled, whole, min } = props;
  const commit = (text: string): boolean => {
    try {
      const typed = props.optional && !text.trim() ? undefined : typedNumber(text);
      if (typed !== undefined && !isWithin(typed, props)) throw `Enter ${describe(props)}`;
      if (problem.value?.text.startsWith(`${name}: `)) problem.value = undefined;
      props.onCommit(typed as number);
      return true;
    } catch (error) {
      showProblem(`${name}: ${causeOf(error)}`);
      return false;
    }
  };
  const step = (by: number): void => {
    const next = value === undefined ? (min ?? 0) : value + by;
    if (isWithin(next, props)) props.onCommit(next);
  };
  return (
    <TextField
      {...{ name, placeholder, disabled }}
      numeric
      value={String(value ?? '')}
      onCommit={commit}
      onStep={whole ? step : undefined}
    />
  );
}
