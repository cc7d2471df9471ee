import katex from 'katex';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { watchWidth } from './prose/fitting.ts';
import { causeOfRefusal, forKatex } from './prose/katex.ts';
import { Mistake } from './prose/Mistake.tsx';
import 'katex/dist/katex.css';
import './prose/formula.css';

export interface FormulaProps {
  tex: string;
  /** On a line of its own. */
  display?: boolean;
}

export function Typeset({ tex, display = false }: FormulaProps): JSX.Element {
  const holder = useRef<HTMLSpanElement>(null);
  const [cause, setCause] = useState<string>();
  useLayoutEffect((): (() => void) | undefined => {
    if (!holder.current) return;
    try {
      const [known, options] = forKatex(tex, display);
      katex.render(known, holder.current, options);
      setCause(undefined);
      return watchWidth(holder.current);
    } catch (error) {
      holder.current.replaceChildren();
      setCause(causeOfRefusal(error));
    }
  }, [tex, display]);
  return (
    <>
      <span ref={holder} class="formula" data-display={display} dir="ltr" translate={false} />
      {cause && <Mistake source={<bdi dir="ltr">${tex}$</bdi>} cause={cause} />}
    </>
  );
}
