import katex, { type KatexOptions } from 'katex';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Mistake } from './prose/Mistake.tsx';
import 'katex/dist/katex.css';

export interface FormulaProps {
  tex: string;
  /** On a line of its own. */
  display?: boolean;
}

/** A stranger's formula loads nothing, links nowhere, and stays small. */
const GUARDED: KatexOptions = { trust: false, strict: 'ignore', maxSize: 8, maxExpand: 1000 };
/** A few macros can double a formula again and again. */
const DEFINITION = /\\([gex]?def|let|futurelet|global|(re|provide)?(new)?command)(?![a-zA-Z])/;

/** Why it could not be set, if so. */
export function typeset(tex: string, into: HTMLElement, display?: boolean): string | undefined {
  try {
    if (DEFINITION.test(tex)) throw new Error('A formula cannot define commands');
    katex.render(tex, into, { ...GUARDED, displayMode: display });
    return undefined;
  } catch (error) {
    into.replaceChildren();
    const { rawMessage, message } = error as Error & { rawMessage?: string };
    return `${rawMessage ?? message}.`;
  }
}

export function Typeset({ tex, display }: FormulaProps): JSX.Element {
  const holder = useRef<HTMLSpanElement>(null);
  const [cause, setCause] = useState<string>();
  useLayoutEffect((): void => {
    if (holder.current) setCause(typeset(tex, holder.current, display));
  }, [tex, display]);
  return (
    <>
      <span ref={holder} class="formula" translate={false} />
      {cause && <Mistake source={`$${tex}$`} cause={cause} />}
    </>
  );
}
