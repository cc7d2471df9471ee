// What a lesson can call for by name, beyond its own text.
import type { JSX } from 'preact';
import { ConstructionPanel } from '../../explorer/gallery/ConstructionPanel.tsx';
import { PROGRAM_FIGURES } from '../../explorer/program/figures.tsx';
import { type Figure, MOVING_FIGURES } from '../../explorer/proof/figures/catalogue.tsx';
import { LedgerPart } from '../../explorer/proof/LedgerPart.tsx';
import { PARTS } from '../../explorer/proof/parts.tsx';
import { firstWord } from '../format/lesson.ts';

export type { Figure };

/** By the first word of `show`. */
export const FIGURES: Record<string, Figure> = {
  ...MOVING_FIGURES,
  ...(PROGRAM_FIGURES as Record<string, Figure>),
  ...(PARTS as Record<string, Figure>),
  // In the Proof tab it is a heading. On a screen it is the figure.
  ledger: {
    ...PARTS.ledger,
    Content: (): JSX.Element => <LedgerPart isFigure />,
  },
  construction: { title: 'The construction', Content: ConstructionPanel as Figure['Content'] },
};

export function ShownFigure(props: { phrase?: string; isSettled: boolean }): JSX.Element | null {
  const [id, argument] = firstWord(props.phrase);
  if (!Object.hasOwn(FIGURES, id)) return null;
  const { Content } = FIGURES[id];
  return <Content key={props.phrase} argument={argument} isSettled={props.isSettled} />;
}

export interface Handout {
  title: string;
  /** A built-in lesson's id, and one of its screens'. */
  screens: [string, string][];
}

/** By their `handout` in the address, where a built-in lesson's id also works. */
export const HANDOUTS: Record<string, Handout> = {
  'whole-proof': {
    title: 'The whole proof of Theorems 1.1 and 1.2',
    screens: [
      ['problem', 'result'],
      ['lp', 'result'],
      ['one-line', 'result'],
      ['lattice', 'result'],
      ['blocks', 'result'],
      ['two-over-e', 'lemmas'],
      ['two-over-e', 'result'],
      ['sharper', 'unweighted'],
    ],
  },
};
