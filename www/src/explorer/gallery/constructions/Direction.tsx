import type { JSX } from 'preact';
import { freshSeed } from '../../../ui/numbers.ts';
import { useSubject } from '../../../ui/subject.ts';
import { type Choice, Choices } from '../Choices.tsx';
import { show } from './showing.ts';

const CARELESS = 'careless';

/** Which way a reduction is followed: from a solution of `from` to points, or back from which. */
export function Direction({ from }: { from: string }): JSX.Element {
  const { optimum, panel } = useSubject();
  const ways: Choice<boolean>[] = [
    [false, `${from} → points`],
    [true, `Points → ${from.toLowerCase()}`],
  ];
  const sets: Choice<string>[] = [
    [CARELESS, 'A random set'],
    ['run', "This run's"],
    ...(optimum
      ? [['optimum', optimum.proved ? 'An optimal set' : 'The best found'] as const]
      : []),
  ];
  const set = panel.read === 'run' || panel.read === 'optimum' ? panel.read : CARELESS;
  const take = (wanted: string | undefined): void =>
    show({ read: wanted === CARELESS ? String(freshSeed()) : wanted, gadget: undefined });
  return (
    <>
      <Choices
        label="Direction"
        chips
        of={ways}
        chosen={panel.read !== undefined}
        onChoose={(back: boolean): void => take(back ? '1' : undefined)}
      />
      {panel.read !== undefined && (
        <Choices label="Hitting set" chips of={sets} chosen={set} onChoose={take} />
      )}
    </>
  );
}
