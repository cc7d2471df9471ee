// Weights and shifts, changed live in front of a room. Nothing here is saved.
import { Minus, Plus } from 'lucide';
import type { JSX, TargetedEvent } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Mark, Target } from '../../wasm/hitseg.js';
import { setField } from '../explorer/editor/commands.ts';
import { Shift } from '../explorer/playback/CloseUp.tsx';
import { keepOpenWork } from '../navigation/go.ts';
import { newShifts, origin } from '../state/actions.ts';
import { predicts } from '../state/activity.ts';
import { explorer } from '../state/engine.ts';
import { drawing, run } from '../state/facts.ts';
import { beginWhatIf, putBack } from '../state/what-if.ts';
import { useMarks, usePicker } from '../ui/hooks.ts';
import { IconButton } from '../ui/Icon.tsx';
import { onPoints } from '../ui/marks.ts';
import { NumberField } from '../ui/NumberField.tsx';
import { formatNumber } from '../ui/numbers.ts';
import './what-if.css';

const MOST_LISTED = 200;
const MOST_SLIDERS = 12;

const numbersBelow = (end: number): number[] => [...Array(end).keys()];

export function WhatIf(): JSX.Element {
  const { points } = drawing.value;
  const [chosen, choose] = useState(0);
  const point = Math.min(chosen, points - 1);
  useLayoutEffect((): void => {
    keepOpenWork();
    beginWhatIf();
  }, [origin.value]);
  usePicker({ kinds: ['point'], pick: ({ index }: Target): void => choose(index) });
  const marks = (): Mark[] => [onPoints('ring', 'accent', point < 0 ? [] : [point])];
  useMarks('changes', useMemo(marks, [point]));

  const weight = explorer.weightOfPoint(point) ?? 0;
  const weigh = (to: number): unknown =>
    setField('weight', String(Number(to.toPrecision(12))), { kind: 'point', index: point });
  const option = (at: number): JSX.Element => (
    <option key={at} value={at}>
      {explorer.nameOfPoint(at)}
    </option>
  );
  const rows = run.value?.phases ? Math.min(run.value.rows, MOST_SLIDERS) : 0;
  const slider = (row: number): JSX.Element => (
    <Shift key={row} row={row} label={explorer.nameOfRow(row)} />
  );
  return (
    <section class="card stack changes" aria-label="What if">
      <small>Click a point to change its weight. Nothing here is saved.</small>
      {run.value && !predicts.value && (
        <strong role="status">
          LP {formatNumber(run.value.lowerBound)}, this run {formatNumber(run.value.cost)}
        </strong>
      )}
      {point >= 0 && (
        <div class="row">
          <select
            aria-label="Point"
            value={point}
            onChange={({ currentTarget }: TargetedEvent<HTMLSelectElement>): void =>
              choose(Number(currentTarget.value))
            }
          >
            {(points > MOST_LISTED ? [point] : numbersBelow(points)).map(option)}
          </select>
          weighs
          <NumberField name="Weight" value={weight} min={0} onCommit={weigh} />
          <IconButton
            icon={Minus}
            label="Lighter"
            onClick={(): unknown => weigh(Math.max(0, weight - 1))}
          />
          <IconButton icon={Plus} label="Heavier" onClick={(): unknown => weigh(weight + 1)} />
        </div>
      )}
      {rows > 0 && <div>{numbersBelow(rows).toReversed().map(slider)}</div>}
      <div class="row">
        {rows > 0 && (
          <button type="button" onClick={newShifts}>
            Other shifts
          </button>
        )}
        <button type="button" onClick={putBack}>
          Put it all back
        </button>
      </div>
    </section>
  );
}
