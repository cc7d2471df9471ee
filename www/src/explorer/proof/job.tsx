// Work on the subject's masses, in a worker, done again when they change.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { causeOf } from '../../state/messages.ts';
import { useSubject, useWorking } from '../../ui/subject.ts';
import { Working } from '../../ui/Working.tsx';
import { Cancelled, Lane } from '../../worker/lane.ts';
import { useEaselKept } from '../stage/easel.tsx';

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
  const { board, massesKey: about } = useSubject();
  const [state, setState] = useState<Omit<Job<T>, 'stop'> & { about?: string }>({
    isWorking: false,
  });
  useLayoutEffect((): (() => void) => (): void => lane.close(), []);
  useLayoutEffect((): (() => void) | undefined => {
    const snapshot = about && board.snapshot();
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
  const job = state.about === about && work ? { ...state, stop } : { isWorking: !!work, stop };
  useWorking(job.isWorking && about !== undefined);
  return job;
}

/** Stands in for a result that is not there. */
export function Pending({ of }: { of: Job<unknown> }): JSX.Element | null {
  useEaselKept(of.isWorking);
  if (of.failure) return <p class="notice bad">{of.failure}</p>;
  if (!of.isWorking) return null;
  return (
    <div class="pending">
      <Working label="Working" onCancel={of.stop} />
    </div>
  );
}
