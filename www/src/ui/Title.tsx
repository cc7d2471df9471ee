import type { JSX } from 'preact';
import { Formula } from './Formula.tsx';
import { type Found, splitAtFormulas } from './prose/formulas.ts';

/** Plain text, in which only formulas are set. */
export function Title({ text }: { text: string }): JSX.Element {
  const shown = (piece: string | Found): JSX.Element | string =>
    typeof piece === 'string' ? piece : <Formula tex={piece.tex} />;
  return <bdi>{splitAtFormulas(text).map(shown)}</bdi>;
}
