import type { JSX } from 'preact';
import { optimum } from '../../../state/optimum.ts';
import { freshSeed } from '../../../ui/numbers.ts';
import { type Choice, Choices } from '../Choices.tsx';
import { read, show } from './showing.ts';

const CARELESS = 'careless';

/** Which way a reduction is followed: from a solution of `from` to points, or back from which. */
export function Direction({ from }: { from: string }): JSX.Element {
  const ways: Choice<boolean>[] = [
    [false, `${from} → points`],
    [true, `Points → ${from.toLowerCase()}`],
  ];
  const sets: Choice<string>[] = [
    [CARELESS, 'A random set'],
    ['run', "This run's"],
    ...(optimum.value
      ? [['optimum', optimum.value.proved ? 'An optimal set' : 'The best found'] as const]
      : []),
  ];
  const set = read.value === 'run' || read.value === 'optimum' ? read.value : CARELESS;
  const take = (wanted: string | undefined): void =>
    show({ read: wanted === CARELESS ? String(freshSeed()) : wanted, gadget: undefined });
  return (
    <>
      <Choices
        label="Direction"
        chips
        of={ways}
        chosen={read.value !== undefined}
        onChoose={(back: boolean): void => take(back ? '1' : undefined)}
      />
      {read.value !== undefined && (
        <Choices label="Hitting set" chips of={sets} chosen={set} onChoose={take} />
      )}
    </>
  );
}
