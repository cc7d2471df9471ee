import type { JSX } from 'preact';
import { type NamedGraph, namedGraphs } from '../../../wasm/hitseg.js';
import { type Choice, Choices } from './Choices.tsx';

interface Props {
  chosen: string;
  onChoose: (id: string) => unknown;
}

/** The cubic graphs that have a name. */
export function GraphChoices({ chosen, onChoose }: Props): JSX.Element {
  const graphs = namedGraphs().map(({ id, title }: NamedGraph): Choice<string> => [id, title]);
  return <Choices label="Cubic graph" chips of={graphs} chosen={chosen} onChoose={onChoose} />;
}
