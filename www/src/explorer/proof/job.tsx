// Work on the open drawing's masses, in a worker, done again when they change.
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { explorer } from '../../state/engine.ts';
import { drawingVersion, options, run } from '../../state/facts.ts';
import { causeOf } from '../../state/messages.ts';
import { status } from '../../state/solving.ts';
import { Working } from '../../ui/Working.tsx';
import { Cancelled, Lane } from '../../worker/lane.ts';

/** Changes with the masses and with how they are rounded, but not with the shifts. */
export const subject = computed((): string | undefined => {
  if (status.value.kind !== 'solved') return undefined;
  const { spread, gap } = options.value;
  return JSON.stringify([drawingVersion.value, run.value?.primary, spread, gap]);
});

export interface Job<T> {
  /** The latest that was reported, while it is still working. */
  result?: T;
  failure?: string;
  isWorking: boolean;
  stop: () => void;
}

type Work<T> = (lane: Lane, snapshot: Uint8Array, report: (soFar: T) => void) => Promise<T>;

/** `work` starts again when one of `inputs` changes; `undefined` does nothing. */
export function useJob<T>(work: Work<T> | undefined, inputs: unknown[] = []): Job<T> {
  const lane = useMemo((): Lane => new Lane(), []);
  const about = subject.value;
  const [state, setState] = useState<Omit<Job<T>, 'stop'> & { about?: string }>({
    isWorking: false,
  });
  useEffect((): (() => void) => (): void => lane.close(), []);
  useEffect((): (() => void) | undefined => {
    const snapshot = about && explorer.snapshot();
    if (!work || !snapshot) return;
    // The last result stands meanwhile, so that the panel does not jump.
    setState({ ...(state.about === about && { result: state.result }), about, isWorking: true });
    const report = (result: T): void => setState({ about, result, isWorking: true });
    work(lane, snapshot, report).then(
      (result: T): void => setState({ about, result, isWorking: false }),
      (error: unknown): void => {
        if (error instanceof Cancelled) return;
        setState({ about, failure: causeOf(error), isWorking: false });
      },
    );
    return (): void => lane.cancel();
  }, [about, !work, ...inputs]);
  const stop = (): void => {
    lane.cancel();
    setState({ ...state, isWorking: false, failure: state.result ? undefined : 'Cancelled.' });
  };
  return state.about === about && work ? { ...state, stop } : { isWorking: !!work, stop };
}

/** Stands in for a result that is not there. */
export function Pending({ of }: { of: Job<unknown> }): JSX.Element | null {
  if (of.failure) return <p class="notice bad">{of.failure}</p>;
  if (!of.isWorking) return null;
  return (
    <div class="pending">
      <Working label="Working" onCancel={of.stop} />
    </div>
  );
}
