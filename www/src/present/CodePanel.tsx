import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Pseudocode } from '../explorer/playback/Narration.tsx';
import { run } from '../state/facts.ts';
import { fitType, keepFitted, overflows } from '../ui/fit-type.ts';

/** The whole pseudocode, in place of the words. */
export function CodePanel(): JSX.Element {
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect((): (() => void) => {
    const own = panel.current as HTMLElement;
    return keepFitted(own, (): void => fitType(own, (): boolean => overflows(own)));
  }, []);
  return (
    <section ref={panel} class="code-panel" aria-label="The algorithm">
      {run.value ? (
        <Pseudocode />
      ) : (
        <p class="muted">The pseudocode appears once there is a run.</p>
      )}
    </section>
  );
}
