import katex from 'katex';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { FormulaProps } from './Formula.tsx';
import 'katex/dist/katex.css';

export function Typeset({ tex, display }: FormulaProps): JSX.Element {
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect((): void => {
    if (holder.current) katex.render(tex, holder.current, { displayMode: display });
  }, [tex, display]);
  return <span ref={holder} class="formula" />;
}
