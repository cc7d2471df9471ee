import type { JSX, TargetedEvent } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Focus, Ink, Mark, Payer, Runs, Target, Unpicked } from '../../../wasm/hitseg.js';
import { changePanel } from '../../navigation/go.ts';
import { useMarks, usePicker } from '../../ui/hooks.ts';
import { onPoints } from '../../ui/marks.ts';
import { formatNumber } from '../../ui/numbers.ts';
import { Say } from '../../ui/Rich.tsx';
import { useSubject, useWorking } from '../../ui/subject.ts';
import type { Lane } from '../../worker/lane.ts';
import { Pending, useJob } from './job.tsx';
import { useLedger } from './LedgerPart.tsx';

interface Props {
  show: (focus: Focus) => JSX.Element;
  /** For an argument about a whole line, which starts from its lowest point. */
  fromFoot?: boolean;
  /** False for an argument that does not use the stretches below and above p. */
  hasRuns?: boolean;
}

/** Lets the reader choose a point p, marks the runs at p, and shows its chances. */
export function AtPoint({ show, fromFoot, hasRuns = true }: Props): JSX.Element {
  const { board, run, panel } = useSubject();
  const ledger = useLedger();
  const [direction, setDirection] = useState(0);
  const payers = ledger.result?.payers.map(({ point }: Payer): number => point) ?? [];
  const named = panel.point;
  const isNamed = named !== undefined && named < board.drawingSummary().points;
  const [foot, setFoot] = useState<number>();
  const point = isNamed ? named : ledger.result && (foot ?? payers[0] ?? 0);
  const choose = (index: number): void => changePanel({ point: index });
  usePicker({ kinds: ['point'], pick: ({ index }: Target): void => choose(index) });

  const work = (lane: Lane, snapshot: Uint8Array): Promise<Focus | undefined> =>
    lane.call('chancesAt', [snapshot, point ?? 0, direction]);
  const job = useJob(point === undefined ? undefined : work, [point, direction]);
  const focus = job.result;
  const itsFoot = fromFoot && !isNamed ? focus?.sharper?.ends[0] : undefined;
  useLayoutEffect((): void => {
    if (itsFoot !== undefined) setFoot(itsFoot);
  }, [itsFoot]);
  useLayoutEffect((): void => setFoot(undefined), [ledger.result]);
  useWorking(itsFoot !== undefined && itsFoot !== focus?.point);
  const runs = useMemo(
    (): Runs | undefined =>
      focus && hasRuns ? board.runsAt(focus.point, focus.direction) : undefined,
    [focus, run],
  );
  useMarks(
    'runs',
    useMemo((): Mark[] => (focus ? marksOf(focus, runs) : []), [focus, runs]),
  );

  if (point === undefined) return <Pending of={ledger} />;
  if (!focus && (job.isWorking || job.failure)) return <Pending of={job} />;
  if (!focus) return <p>Every direction is rounded here, so nothing is left to repair.</p>;
  const option = (value: number, label: string): JSX.Element => (
    <option key={value} value={value}>
      {label}
    </option>
  );
  return (
    <div class="stack">
      <div class="row">
        <label class="field">
          Point p
          <select
            value={focus.point}
            onChange={({ currentTarget }: TargetedEvent<HTMLSelectElement>): void =>
              choose(Number(currentTarget.value))
            }
          >
            {[...new Set([...payers, focus.point])]
              .sort((a: number, b: number): number => a - b)
              .map((index: number): JSX.Element => option(index, board.nameOfPoint(index)))}
          </select>
        </label>
        {focus.directions.length > 1 && (
          <select
            aria-label="Direction"
            value={focus.direction}
            onChange={({ currentTarget }: TargetedEvent<HTMLSelectElement>): void =>
              setDirection(Number(currentTarget.value))
            }
          >
            {focus.directions.map((name: string, at: number): JSX.Element => option(at, name))}
          </select>
        )}
        <small>or click one in the drawing</small>
      </div>
      {runs && !fromFoot && <Say text={thisRun(runs, run?.rows)} />}
      {show(focus)}
    </div>
  );
}

function marksOf({ point }: Focus, runs?: Runs): Mark[] {
  const capsule = ({ ends, mass }: Unpicked, ink: Ink, name: string): Mark[] =>
    ends ? [onPoints('capsule', ink, ends, `${name} = ${formatNumber(mass, 2)}`)] : [];
  const sides = runs
    ? [capsule(runs.below, 'accent', 'D'), capsule(runs.above, 'diagonal', 'U')]
    : [];
  return [...sides.flat(), onPoints('ring', 'text', [point])];
}

function thisRun({ below, above, block, heavy }: Runs, rows?: number): string {
  const shifts = rows === 1 ? 'this shift' : 'these shifts';
  if (!below.ends) return `With ${shifts}, Phase I picks $p$, so it is in no block and $D_p = 0$.`;
  const [down, up, both] = [below, above, block].map(({ mass }: Unpicked): string =>
    formatNumber(mass),
  );
  const verdict = heavy
    ? 'is **heavy**, and may contain a segment'
    : 'is light, and cannot contain a segment';
  return `With ${shifts}, $D_p + U_p = ${down} + ${up} = ${both}$, so the block ${verdict}.`;
}
