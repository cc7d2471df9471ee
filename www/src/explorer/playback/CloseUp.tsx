// Controls for the line or block on the shelf: the keyboard's way to all that the pointer does there.
import { computed } from '@preact/signals';
import { ChevronLeft, ChevronRight, ZoomIn } from 'lucide';
import type { JSX, TargetedEvent } from 'preact';
import type { Target } from '../../../wasm/hitseg.js';
import { setShift } from '../../state/actions.ts';
import { explorer } from '../../state/engine.ts';
import { run, runVersion } from '../../state/facts.ts';
import { pause, playing, step } from '../../state/playback.ts';
import { blockStep, focus, hold } from '../../state/pointing.ts';
import { view, zoomTo } from '../../state/view.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { NumberField } from '../../ui/NumberField.tsx';

const opened = computed((): Target | undefined => {
  runVersion.value;
  return focus.value ?? explorer.opened({ ...view.peek(), time: step.value, focus: undefined });
});

export function CloseUp(): JSX.Element | null {
  const target = opened.value;
  if (!run.value?.phases) return null;
  return (
    <details open={!playing.value && focus.value?.kind === 'block'}>
      <summary>Open a line or a block</summary>
      <div class="stack close-up">
        <Chooser kind="row" label="Line" total={run.value.rows} />
        {target?.kind === 'row' && <Shift row={target.index} />}
        <BlockControls />
      </div>
    </details>
  );
}

/** Chooses a block, and steps through its dynamic program. */
export function BlockControls(): JSX.Element {
  return (
    <>
      <Chooser kind="block" label="Block" total={run.value?.blocks ?? 0} />
      {opened.value?.kind === 'block' && <Table block={opened.value.index} />}
    </>
  );
}

interface ChooserProps {
  kind: 'row' | 'block';
  label: string;
  total: number;
}

function Chooser({ kind, label, total }: ChooserProps): JSX.Element {
  const index = opened.value?.kind === kind ? opened.value.index : undefined;
  const choose = (wanted: number): void => {
    pause();
    if (Number.isInteger(wanted)) hold({ kind, index: Math.max(0, Math.min(wanted, total - 1)) });
  };
  const name = label.toLowerCase();
  return (
    <div class="chooser">
      <label>
        <span>{label}</span>
        <NumberField
          name={label}
          whole
          min={1}
          max={total}
          disabled={total === 0}
          value={index === undefined ? undefined : index + 1}
          onCommit={(typed: number): void => choose(typed - 1)}
        />
      </label>
      <span class="muted">of {total.toLocaleString('en')}</span>
      <IconButton
        icon={ChevronLeft}
        label={`Previous ${name}`}
        disabled={!index}
        onClick={(): void => choose((index ?? 0) - 1)}
      />
      <IconButton
        icon={ChevronRight}
        label={`Next ${name}`}
        disabled={(index ?? -1) + 1 >= total}
        onClick={(): void => choose((index ?? -1) + 1)}
      />
      <IconButton
        icon={ZoomIn}
        label={`Zoom to this ${name}`}
        disabled={index === undefined}
        onClick={(): void => zoomTo(opened.value)}
      />
    </div>
  );
}

export function Shift({ row, label = 'Shift' }: { row: number; label?: string }): JSX.Element {
  runVersion.value;
  const shift = explorer.shifts()[row] ?? 0;
  const move = ({ currentTarget }: TargetedEvent<HTMLInputElement>): void => {
    setShift(row, currentTarget.valueAsNumber);
    hold({ kind: 'row', index: row });
  };
  return (
    <label class="chooser">
      <span>{label}</span>
      <input type="range" min={0} max={0.99} step={0.01} value={shift} onInput={move} />
    </label>
  );
}

function Table({ block }: { block: number }): JSX.Element | null {
  runVersion.value;
  const steps = explorer.explainTable(block, 0)?.steps;
  if (steps === undefined) return null;
  const filled = blockStep.value ?? steps;
  const fill = (entries: number): void => {
    pause();
    hold({ kind: 'block', index: block }, entries);
  };
  return (
    <div class="stack table-steps">
      <div class="row">
        <button type="button" onClick={(): void => fill(filled < steps ? filled + 1 : 0)}>
          {filled < steps ? 'Next entry' : 'Step through its table'}
        </button>
        {blockStep.value !== undefined && (
          <button type="button" disabled={filled === 0} onClick={(): void => fill(filled - 1)}>
            Previous entry
          </button>
        )}
      </div>
      <p aria-live="polite" data-testid="table-line">
        {explorer.explainTable(block, filled)?.text}
      </p>
    </div>
  );
}
