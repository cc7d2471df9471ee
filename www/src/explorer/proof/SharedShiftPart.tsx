import type { JSX, TargetedEvent } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { type Joint, type Mark, type SharedShift, sharedShiftTrap } from '../../../wasm/hitseg.js';
import { openDrawing } from '../../navigation/go.ts';
import { RESULT, setShifts } from '../../state/actions.ts';
import { openLesson } from '../../state/activity.ts';
import { lastStep, seek } from '../../state/playback.ts';
import { useMarks } from '../../ui/hooks.ts';
import { onPoints } from '../../ui/marks.ts';
import { formatNumber } from '../../ui/numbers.ts';
import { useSubject } from '../../ui/subject.ts';
import type { Lane } from '../../worker/lane.ts';
import { OnStage } from '../stage/easel.tsx';
import { Figures } from './Figures.tsx';
import { Pending, useJob } from './job.tsx';
import type { Pair } from './Plot.tsx';

/** More bands than this do not fit the panel. */
const MOST_BANDS = 8;

/** What if all lines used the same shift? */
export function SharedShiftPart(): JSX.Element {
  const { board, run, panel } = useSubject();
  const job = useJob(
    (lane: Lane, snapshot: Uint8Array): Promise<SharedShift> => lane.call('shareShift', [snapshot]),
  );
  const [shift, setShift] = useState<number>();
  const found = job.result;
  const column = useMemo((): Joint[] => found?.run.slice(0, found.witness + 1) ?? [], [found]);
  const points = column.map(({ point }: Joint): number => point);
  useMarks(
    'shared',
    useMemo((): Mark[] => [onPoints('ring', 'accent', points)], [column]),
  );
  useEffect((): void => setShift(undefined), [found]);
  if (!found) return <Pending of={job} />;

  const share = ({ currentTarget }: TargetedEvent<HTMLInputElement>): void => {
    setShift(currentTarget.valueAsNumber);
    setShifts(new Float64Array(run?.rows ?? 0).fill(currentTarget.valueAsNumber));
    seek(lastStep.value);
  };
  const openTrap = (): unknown =>
    openDrawing(
      { bytes: sharedShiftTrap(), origin: { kind: 'example', name: 'one-shift' }, at: RESULT },
      panel,
    );
  const witness = column.at(-1);
  return (
    <div class="stack">
      <OnStage>
        <div class="bands" style={{ '--shift': shift }}>
          <span>shift</span>
          <input
            type="range"
            aria-label="The one shift"
            min={0}
            max={0.995}
            step={0.005}
            value={shift ?? 0}
            onInput={share}
          />
          {column.slice(-MOST_BANDS).map(
            ({ point, picking }: Joint): JSX.Element => (
              <Band key={point} name={`picks ${board.nameOfPoint(point)}`} ranges={picking} />
            ),
          )}
          {witness && <Band name="picks none" ranges={witness.sparing} look="none" />}
        </div>
      </OnStage>
      {witness && (
        <Figures
          headings={['one shift', 'own shifts', 'at most']}
          lines={[
            ['Pr[no circled point is picked]', witness.shared, witness.product, witness.bound],
            ['Expected cost', found.expected, run?.expected, run?.bound],
          ]}
        />
      )}
      <p data-testid="shared-shift">{verdict(found, witness)}</p>
      {!found.breaksTail && !openLesson.value && (
        <button type="button" onClick={openTrap}>
          Open a drawing where it breaks the bound
        </button>
      )}
    </div>
  );
}

function Band({
  name,
  ranges,
  look,
}: {
  name: string;
  ranges: Pair[];
  look?: string;
}): JSX.Element {
  const stretch = ([from, to]: Pair): JSX.Element => (
    <i key={from} class={look} style={{ left: `${100 * from}%`, width: `${100 * (to - from)}%` }} />
  );
  return (
    <>
      <span>{name}</span>
      <div>{ranges.map(stretch)}</div>
    </>
  );
}

function verdict({ breaksTail, dependent, exact }: SharedShift, witness?: Joint): string {
  const sampled = exact ? '' : ' The expected cost is estimated from evenly spaced shifts.';
  if (!witness)
    return 'Every mass on the repaired lines is 0 or 1, so sharing a shift changes nothing here.';
  const mass = formatNumber(witness.mass);
  if (breaksTail) {
    return `The circled stretch has mass ${mass}. The same shifts pick many of its points together, so the whole stretch stays unpicked more often than Lemma 2.4 allows.${sampled}`;
  }
  return dependent
    ? `We can no longer multiply the probabilities, so the proof of Lemma 2.4 fails. On this drawing, its bound happens to hold anyway.${sampled}`
    : `On this drawing, the probability happens to be the same as with independent shifts.${sampled}`;
}
