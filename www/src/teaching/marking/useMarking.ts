// Marks the class again whenever its links, the lecturer's lesson or a decision changes.
import { useEffect, useMemo, useState } from 'preact/hooks';
import { openLesson } from '../../state/activity.ts';
import { causeOf } from '../../state/messages.ts';
import { decide } from '../../storage/marking.ts';
import { Cancelled, Lane } from '../../worker/lane.ts';
import { OffscreenSolver } from '../screens/offscreen-solver.ts';
import { type MarkedClass, markClass } from './class.ts';
import { openedFiles, pasted } from './desk.ts';
import { type HandIn, type Pause, readHandIns, type Source } from './hand-ins.ts';
import { Judge, type Outcomes } from './judge.ts';
import { type Original, originalsFor } from './originals.ts';
import { fileSource, pastedSource, sourceToFill } from './sources.ts';

export interface Marked extends MarkedClass {
  originals: Original[];
  original?: Original;
  /** The table that the marks go into. */
  toFill?: Source;
}

export interface Marking {
  marked?: Marked;
  failure?: string;
  isBusy: boolean;
  chooseOriginal: (key: string) => void;
  decide: Decide;
}

export type Decide = (subject: string, decision: string) => void;

/** In ms: the wait for more typing, and the longest that marking keeps the page from answering. */
const [PAUSE, SLICE] = [250, 30];

function pausing(stop: AbortSignal): Pause {
  let since = performance.now();
  return async (): Promise<void> => {
    if (performance.now() - since > SLICE) {
      await new Promise((resolve: (value?: unknown) => void): unknown => setTimeout(resolve));
      since = performance.now();
    }
    if (stop.aborted) throw new Cancelled();
  };
}

async function readDesk(pause: Pause): Promise<[Source[], HandIn[]]> {
  const sources: Source[] = [];
  for (const { contents, name } of openedFiles.peek()) {
    const refuse = ({ message }: Error): never => {
      throw new Error(`Could not open ${name}: ${message}`);
    };
    sources.push(await fileSource(contents, name).catch(refuse));
  }
  if (pasted.peek().trim()) sources.push(pastedSource(pasted.peek()));
  return [sources, await readHandIns(sources, pause)];
}

export function useMarking(): Marking {
  const [key, chooseOriginal] = useState<string>();
  const [decisions, setDecisions] = useState(0);
  const outcomes = useMemo((): Outcomes => new Map(), []);
  const desk = useMemo(
    (): { read?: [Source[], HandIn[]] } => ({}),
    [pasted.value, openedFiles.value],
  );
  const request = useMemo((): object => ({}), [desk, key, decisions, openLesson.value]);
  type Result = Pick<Marking, 'marked' | 'failure'> & { desk?: object; request?: object };
  const [result, setResult] = useState<Result>({});
  const isEmpty = !pasted.value.trim() && openedFiles.value.length === 0;

  useEffect((): (() => void) => {
    const [lane, stop] = [new Lane(), new AbortController()];
    const pause = pausing(stop.signal);
    const mark = async (): Promise<Marked> => {
      desk.read ??= await readDesk(pause);
      const [sources, handIns] = desk.read;
      const originals = await originalsFor(handIns);
      const original =
        originals.find((one: Original): boolean => one.key === key) ?? originals.at(0);
      const [toFill, judge] = [
        sourceToFill(sources),
        new Judge(new OffscreenSolver(lane), pause, outcomes),
      ];
      const marked = await markClass(original?.exercise, handIns, judge, toFill?.gradebook);
      return { ...marked, originals, original, toFill };
    };
    const settle = (outcome: Result): void => {
      if (!stop.signal.aborted) setResult({ ...outcome, desk, request });
      lane.close();
    };
    const start = (): unknown =>
      mark().then(
        (marked: Marked): void => settle({ marked }),
        (error: unknown): void => settle({ failure: causeOf(error) }),
      );
    const timer = isEmpty ? undefined : window.setTimeout(start, desk.read ? 0 : PAUSE);
    return (): void => {
      window.clearTimeout(timer);
      stop.abort();
      lane.close();
    };
  }, [request]);

  return {
    // After a decision the table stays until the new one is there, so that nothing jumps.
    ...(result.desk === desk && result),
    isBusy: !isEmpty && result.request !== request,
    chooseOriginal,
    decide: (subject: string, decision: string): void => {
      decide(subject, decision);
      setDecisions((before: number): number => before + 1);
    },
  };
}
