import type { JSX, TargetedEvent } from 'preact';
import type { Method, NamedDirection, Options } from '../../../wasm/hitseg.js';
import { setOptions } from '../../state/actions.ts';
import { drawing, options, run } from '../../state/facts.ts';
import { NumberField } from '../../ui/NumberField.tsx';
import { formatNumber } from '../../ui/numbers.ts';
import { METHODS, type MethodCard } from './methods.ts';

/** Smaller LPs are always solved exactly, so their gap is no choice. */
const LEAST_POINTS_FOR_GAP = 200;

export function MethodOptions(): JSX.Element {
  const method = options.value.method ?? 'round';
  const { unweighted, directions, factors, givenMasses, points } = drawing.value;
  const isRounding = method === 'round' || method === 'derandomized';
  const methods = Object.entries(METHODS).map(([key, { name }]: [string, MethodCard]): Choice => {
    const isBarred = key === 'local-search' && !unweighted;
    return { value: key, label: isBarred ? `${name} (needs equal weights)` : name, isBarred };
  });
  return (
    <details>
      <summary>Method: {METHODS[method].name}</summary>
      <div class="stack">
        <Choose
          label="Method"
          value={method}
          choices={methods}
          change={(chosen: string): Options => ({ method: chosen as Method })}
        />
        <small>{METHODS[method].about}</small>
        {isRounding && directions.length > 1 && <Direction />}
        {isRounding && factors.length > 0 && <Primary />}
        {method === 'local-search' && <Amount name="swap" label="Swap size t" whole />}
        {['exact', 'best', 'local-search'].includes(method) && (
          <Amount name="timeLimit" label="Time limit, in seconds" />
        )}
        {method === 'round' && <Amount name="seed" label="Seed" whole />}
        {points >= LEAST_POINTS_FOR_GAP && !givenMasses && (
          <Amount name="gap" label="Relative error allowed in the LP (0 is exact)" />
        )}
        {!givenMasses && <Spread />}
      </div>
    </details>
  );
}

interface Choice {
  value: string;
  label: string;
  isBarred?: boolean;
}

interface ChooseProps {
  label: string;
  value: string;
  choices: Choice[];
  change: (chosen: string) => Options;
}

function Choose({ label, value, choices, change }: ChooseProps): JSX.Element {
  const choose = ({ currentTarget }: TargetedEvent<HTMLSelectElement>): unknown =>
    setOptions(change(currentTarget.value));
  return (
    <label class="field">
      {label}
      <select value={value} aria-label={label} onChange={choose}>
        {choices.map(
          (choice: Choice): JSX.Element => (
            <option key={choice.value} value={choice.value} disabled={choice.isBarred}>
              {choice.label}
            </option>
          ),
        )}
      </select>
    </label>
  );
}

function Direction(): JSX.Element {
  const named = drawing.value.directions.filter(({ vector }: NamedDirection): unknown => vector);
  const change = (chosen: string): Options => ({
    direction: named.find(({ name }: NamedDirection): boolean => name === chosen)?.vector,
  });
  return (
    <Choose
      label={named.length > 2 ? 'Round first' : 'Lines to round'}
      value={run.value?.primary[0] ?? ''}
      choices={named.map(({ name }: NamedDirection): Choice => ({ value: name, label: name }))}
      change={change}
    />
  );
}

function Primary(): JSX.Element {
  const { factors } = drawing.value;
  const choice = (factor: number, at: number): Choice => {
    const praise = factor === Math.min(...factors) ? ', the best' : '';
    return { value: `${at + 1}`, label: `k = ${at + 1}: ratio ${formatNumber(factor)}${praise}` };
  };
  return (
    <Choose
      label="Directions to round"
      value={`${run.value?.primary.length}`}
      choices={factors.map(choice)}
      change={(chosen: string): Options => ({ primary: Number(chosen) })}
    />
  );
}

interface AmountProps {
  name: 'swap' | 'timeLimit' | 'seed' | 'gap';
  label: string;
  whole?: boolean;
}

/** Left empty, it means the default. */
function Amount({ name, label, whole }: AmountProps): JSX.Element {
  return (
    <label class={`field ${name}`}>
      {label}
      <NumberField
        name={label}
        optional
        min={0}
        whole={whole}
        placeholder="default"
        value={options.value[name]}
        onCommit={(value: number | undefined): unknown => setOptions({ [name]: value })}
      />
    </label>
  );
}

function Spread(): JSX.Element {
  const toggle = ({ currentTarget }: TargetedEvent<HTMLInputElement>): unknown =>
    setOptions({ spread: currentTarget.checked });
  return (
    <label class="field">
      <span>
        Spread the masses
        <br />
        <small>If the LP has many optimal solutions, take one that uses many points.</small>
      </span>
      <input type="checkbox" checked={options.value.spread} onChange={toggle} />
    </label>
  );
}
