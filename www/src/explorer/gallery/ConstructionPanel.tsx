import type { ComponentType, JSX } from 'preact';
import type { Construction } from '../../../wasm/hitseg.js';
import { explorer } from '../../state/engine.ts';
import { drawingVersion, fact } from '../../state/facts.ts';
import { lazy } from '../../ui/lazy.tsx';
import { useSubject } from '../../ui/subject.ts';
import { explanation } from './fractional/change.ts';

const Exhibit = lazy(
  async (): Promise<ComponentType<{ of: Construction }>> =>
    (await import('./constructions/Exhibit.tsx')).Exhibit,
);
const OddCycle = lazy(
  async (): Promise<ComponentType> => (await import('./fractional/OddCycle.tsx')).OddCycle,
);

export const construction = fact(drawingVersion, (): Construction | undefined =>
  explorer.construction(),
);

/** Explains a drawing that was built to make a point: by the paper, or by "Make it fractional". */
export function ConstructionPanel(): JSX.Element | null {
  const { board, isOnCanvas } = useSubject();
  if (isOnCanvas && explanation.value) return <OddCycle />;
  const built = isOnCanvas ? construction.value : board.construction();
  return built ? <Exhibit of={built} /> : null;
}
