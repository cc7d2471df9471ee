import type { ComponentType } from 'preact';
import { lazy } from './lazy.tsx';

export interface FormulaProps {
  tex: string;
  /** On a line of its own. */
  display?: boolean;
}

export const Formula = lazy(
  async (): Promise<ComponentType<FormulaProps>> => (await import('./Typeset.tsx')).Typeset,
);
