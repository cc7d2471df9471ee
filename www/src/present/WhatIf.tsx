// The drawing, its weights and its shifts, changed live in front of a room. Nothing here is saved.
import { Minus, Plus } from 'lucide';
import type { JSX, TargetedEvent } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { editorState, select, setField } from '../explorer/editor/commands.ts';
import { Shift } from '../explorer/playback/CloseUp.tsx';
import { keepOpenWork } from '../navigation/go.ts';
import { newShifts, origin } from '../state/actions.ts';
import { isScripted, predicts } from '../state/activity.ts';
import { explorer } from '../state/engine.ts';
import { drawing, run } from '../state/facts.ts';
import { solve } from '../state/solving.ts';
import { beginWhatIf, putBack } from '../state/what-if.ts';
import { IconButton } from '../ui/Icon.tsx';
import { NumberField } from '../ui/NumberField.tsx';
import { formatNumber } from '../ui/numbers.ts';
import './what-if.css';

const MOST_LISTED = 200;

interface ListProps {
  label: string;
  total: number;
  chosen: number;
  nameOf: (at: number) => string;
  choose: (at: number) => void;
}

function List({ label, total, chosen, nameOf, choose }: ListProps): JSX.Element {
  const listed = total > MOST_LISTED ? [chosen] : [...Array(total).keys()];
  const onChange = ({ currentTarget }: TargetedEvent<HTMLSelectElement>): void =>
    choose(Number(currentTarget.value));
  return (
    <select aria-label={label} value={chosen} onChange={onChange}>
      {listed.map(
        (at: number): JSX.Element => (
          <option key={at} value={at}>
            {nameOf(at)}
          </option>
        ),
      )}
    </select>
  );
}

/** Of the point that was selected last. */
function Weight({ points }: { points: number }): JSX.Element {
  const { first } = editorState.value;
  const last = useRef(0);
  if (first?.kind === 'point') last.current = first.index;
  const index = Math.max(0, Math.min(last.current, points - 1));
  const weight = explorer.weightOfPoint(index) ?? 0;
  const weigh = (to: number): unknown =>
    setField('weight', String(Number(to.toPrecision(12))), { kind: 'point', index });
  return (
    <fieldset class="row" aria-label="Weights" disabled={points === 0}>
      <List
        label="Point to weigh"
        total={points}
        chosen={index}
        nameOf={(at) => explorer.nameOfPoint(at)}
        choose={(at) => select({ kind: 'point', index: at }, false)}
      />
      weighs
      <NumberField name="Weight" value={weight} min={0} onCommit={weigh} />
      <IconButton icon={Minus} label="Lighter" onClick={() => weigh(Math.max(0, weight - 1))} />
      <IconButton icon={Plus} label="Heavier" onClick={() => weigh(weight + 1)} />
    </fieldset>
  );
}

function Shifts(): JSX.Element {
  const [chosen, choose] = useState(0);
  const rows = run.value?.phases ? run.value.rows : 0;
  const row = Math.max(0, Math.min(chosen, rows - 1));
  // It stays while there is no run, so that the drawing does not move under the pen.
  return (
    <fieldset class="row" aria-label="Shifts" disabled={rows === 0}>
      <List
        label="Row"
        total={rows}
        chosen={row}
        nameOf={(at) => explorer.nameOfRow(at)}
        choose={choose}
      />
      <Shift row={row} />
      <button type="button" onClick={newShifts}>
        Other shifts
      </button>
    </fieldset>
  );
}

export function WhatIf(): JSX.Element {
  const { points, segments } = drawing.value;
  useLayoutEffect((): void => {
    keepOpenWork();
    beginWhatIf();
  }, [origin.value]);
  // A new point or segment poses a new problem, and the room has not yet thought about it.
  const size = `${points} ${segments}`;
  const posed = useRef({ size, origin: origin.value });
  useLayoutEffect((): void => {
    const isRedrawn = posed.current.origin === origin.value && posed.current.size !== size;
    posed.current = { size, origin: origin.value };
    if (isRedrawn && !isScripted.value) solve(0);
  }, [size, origin.value]);
  // A lesson has no cost bar.
  const told = isScripted.value && !predicts.value ? run.value : undefined;
  return (
    <section class="what-if" aria-label="What if">
      <Weight points={points} />
      <Shifts />
      <div class="row">
        <span role="status">
          {told && `LP ${formatNumber(told.lowerBound)}, this run ${formatNumber(told.cost)}. `}
          Nothing here is saved.
        </span>
        <button type="button" onClick={putBack}>
          Put it all back
        </button>
      </div>
    </section>
  );
}
