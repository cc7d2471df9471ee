import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Worst } from '../../../wasm/hitseg.js';
import { Shift } from '../../explorer/playback/CloseUp.tsx';
import { Figures } from '../../explorer/proof/Figures.tsx';
import { Pending, useJob } from '../../explorer/proof/job.tsx';
import { setShifts } from '../../state/actions.ts';
import { explorer } from '../../state/engine.ts';
import { run } from '../../state/facts.ts';
import { lastStep, seek } from '../../state/playback.ts';
import { formatNumber } from '../../ui/numbers.ts';
import type { Lane } from '../../worker/lane.ts';
import { notePeek, offersHints, offersSolutions } from './exercise.ts';

const MOST_SLIDERS = 12;
const NOISE = 1e-9;

export function WorstShifts(): JSX.Element {
  const job = useJob(
    (lane: Lane, snapshot: Uint8Array): Promise<Worst> => lane.call('worstShifts', [snapshot]),
  );
  const worst = job.result;
  const record = useRef({ cost: 0, shifts: [] as number[] });
  const showShifts = (shifts: ArrayLike<number>): void => {
    setShifts(shifts);
    seek(lastStep.value);
  };
  useEffect((): void => {
    // Any other method gives way to the plain rounding.
    if (worst)
      showShifts(run.value?.phases ? explorer.shifts() : worst.shifts.map((): number => 0));
  }, [worst]);
  if (!run.value) return <p class="muted">This needs a drawing that can be solved.</p>;
  if (!worst) return <Pending of={job} />;
  if (!worst.varies)
    return <p class="notice">Every shift costs the same here. Try another drawing.</p>;

  const { cost, expected, bound } = run.value;
  if (cost >= record.current.cost) record.current = { cost, shifts: [...explorer.shifts()] };
  const isWorst = cost >= worst.cost * (1 - NOISE);
  const reveal = (): void => {
    showShifts(worst.shifts);
    notePeek();
  };
  const praise = worst.proved
    ? 'No shifts cost more.'
    : `None of the ${worst.tried} that the search tried cost more.`;
  return (
    <>
      <p>
        Play the adversary: move the shifts to make the cost as high as you can. The guarantee is
        about the average, so one run may even pass it.
      </p>
      <p
        class={isWorst && offersHints.value ? 'notice good' : 'notice'}
        role="status"
        data-testid="verdict"
      >
        These shifts cost {formatNumber(cost)}.{' '}
        {offersHints.value && (isWorst ? praise : 'There are worse ones.')}
      </p>
      <div>
        {worst.freeRows
          .slice(0, MOST_SLIDERS)
          .toReversed()
          .map(
            (row: number): JSX.Element => (
              <Shift key={row} row={row} label={explorer.nameOfRow(row)} />
            ),
          )}
      </div>
      {cost < record.current.cost && (
        <p class="notice field">
          What you hand in is the shifts as they stand.
          <button type="button" onClick={(): void => showShifts(record.current.shifts)}>
            Back to my record
          </button>
        </p>
      )}
      <Figures
        headings={['cost']}
        lines={[
          ['**Your record**', record.current.cost],
          ['The average', expected],
          ['The guarantee', bound],
        ]}
      />
      {offersSolutions.value && (
        <div class="row">
          <button type="button" disabled={isWorst} onClick={reveal}>
            Show the worst
          </button>
        </div>
      )}
    </>
  );
}
