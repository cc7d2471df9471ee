import { useEffect, useState } from 'preact/hooks';
import { explorer } from '../../state/engine.ts';
import { runVersion } from '../../state/facts.ts';
import { status } from '../../state/solving.ts';
import { isWhatIf } from '../../state/what-if.ts';
import type { Screen } from '../format/lesson.ts';
import { type Prepared, prepare } from '../screens/preparing.ts';
import { proveOptimum } from '../screens/staging.ts';

/** The screen with its numbers and its answer worked out again, after a presenter's live change. */
export function useWhatIf(screen: Screen, staged: Prepared | undefined): Prepared | undefined {
  const [tried, setTried] = useState<{ of: Prepared; prepared: Prepared }>();
  const current = tried && tried.of === staged ? tried.prepared : undefined;
  const isDue = (isWhatIf.value || current) && status.value.kind === 'solved';
  useEffect((): (() => void) | undefined => {
    if (!staged || !isDue) return;
    let isCurrent = true;
    const work = (): void => {
      if (isCurrent) setTried({ of: staged, prepared: prepare(explorer, screen) });
    };
    proveOptimum(explorer, screen).then(work, Boolean);
    return (): void => {
      isCurrent = false;
    };
  }, [isDue && runVersion.value, staged]);
  return current;
}
