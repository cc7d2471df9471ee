import type { ComponentType } from 'preact';
import { lazy } from './lazy.tsx';
import type { FormulaProps } from './Typeset.tsx';

export const Formula = lazy(
  async (): Promise<ComponentType<FormulaProps>> => (await import('./Typeset.tsx')).Typeset,
);
