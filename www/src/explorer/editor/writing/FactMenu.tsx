import type { JSX } from 'preact';
import { Menu } from '../../../ui/Menu.tsx';
import { chooseFact, FACTS, type Fact } from './facts.ts';
import type { Request } from './Pointing.tsx';

interface Props {
  label: string;
  ask: (request: Request) => void;
  use: (expression: string) => void;
}

export function FactMenu({ label, ask, use }: Props): JSX.Element {
  const item = (fact: Fact): JSX.Element => (
    <button key={fact.title} type="button" onClick={(): void => chooseFact(fact, ask, use)}>
      {fact.title}
    </button>
  );
  return <Menu label={label}>{FACTS.map(item)}</Menu>;
}
