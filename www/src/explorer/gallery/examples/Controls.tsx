import { Dices } from 'lucide';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { typedNumber } from '../../../../wasm/hitseg.js';
import { IconButton } from '../../../ui/Icon.tsx';
import { freshSeed } from '../../../ui/numbers.ts';
import { GraphChoices } from '../GraphChoices.tsx';
import { MOST_K, MOST_POINTS } from '../generating.ts';
import { SourceField } from '../SourceField.tsx';
import { FORMULA, GRAPH } from '../sources.ts';
import type { Control, Settings } from './generators.ts';

type Whole = 'points' | 'seed' | 'directions' | 'union' | 'k';

interface Range {
  label: string;
  min: number;
  max: number;
}

const RANGES: Record<Whole, Range> = {
  points: { label: 'Points', min: 4, max: MOST_POINTS },
  seed: { label: 'Seed', min: 0, max: Number.MAX_SAFE_INTEGER },
  directions: { label: 'Directions', min: 1, max: 8 },
  union: { label: 'Union size', min: 1, max: 8 },
  k: { label: 'k', min: 2, max: MOST_K },
};

/** The stops of the slider for the size. */
const SIZES = [12, 20, 36, 64, 100, 200, 400, 1e3, 2e3, 5e3, 1e4, 2e4, 5e4, 1e5, MOST_POINTS];

interface Props<Key extends Control> {
  control: Key;
  settings: Settings;
  change: (changes: Partial<Settings>) => void;
}

function input(event: Event): HTMLInputElement {
  return event.target as HTMLInputElement;
}

export function SettingControl({ control, settings, change }: Props<Control>): JSX.Element {
  const setGraph = (graph: string): void => change({ graph });
  const setFormula = (formula: string): void => change({ formula });
  switch (control) {
    case 'formula':
      return <SourceField source={FORMULA} text={settings.formula} onInput={setFormula} />;
    case 'graph':
      return (
        <>
          <GraphChoices chosen={settings.graph} onChoose={setGraph} />
          <SourceField source={GRAPH} text={settings.graph} onInput={setGraph} />
        </>
      );
    case 'unweighted':
      return (
        <label class="row">
          <input
            type="checkbox"
            checked={settings.unweighted}
            onChange={(event: Event): void => change({ unweighted: input(event).checked })}
          />
          Equal weights
        </label>
      );
    default:
      return <WholeNumber control={control} settings={settings} change={change} />;
  }
}

/** NaN if there is none, which `complaint` reports. */
function numberIn(text: string): number {
  try {
    return typedNumber(text);
  } catch {
    return Number.NaN;
  }
}

function WholeNumber({ control, settings, change }: Props<Whole>): JSX.Element {
  const id = useId();
  const { label, min, max } = RANGES[control];
  const value = settings[control];
  const [typed, setTyped] = useState('');
  const set = (to: number): void => change({ [control]: to });
  const slider = (stops: number[]): ComponentChildren => (
    <input
      type="range"
      aria-label={`${label}, slider`}
      aria-valuetext={String(value)}
      max={stops.length - 1}
      value={Math.max(
        0,
        stops.findLastIndex((stop: number): boolean => stop <= value),
      )}
      onInput={(event: Event): void => set(stops[input(event).valueAsNumber])}
    />
  );
  const every = (): number[] => [...Array(max + 1).keys()].slice(min);
  return (
    <div class="generator-number">
      <label for={id}>{label}</label>
      {control === 'seed' ? (
        <IconButton icon={Dices} label="Another seed" onClick={(): void => set(freshSeed())} />
      ) : (
        slider(control === 'points' ? SIZES : every())
      )}
      <input
        id={id}
        type="text"
        inputMode="numeric"
        autocomplete="off"
        value={
          typed && Object.is(numberIn(typed), value) ? typed : Number.isNaN(value) ? '' : value
        }
        onInput={(event: Event): void => {
          setTyped(input(event).value);
          set(numberIn(input(event).value));
        }}
      />
    </div>
  );
}

/** What is wrong with a number, if anything. The wasm judges formulas and graphs. */
export function complaint(control: Control, settings: Settings): string | undefined {
  if (!(control in RANGES)) return undefined;
  const [value, { label, min, max }] = [settings[control as Whole], RANGES[control as Whole]];
  if (Number.isInteger(value) && min <= value && value <= max) return undefined;
  const goesFurther = value > max && (control === 'points' || control === 'k');
  const further = goesFurther ? ' The command line goes further.' : '';
  const range = `from ${min} to ${max.toLocaleString('en')}`;
  return `The value of "${label}" must be a whole number ${range}${Number.isNaN(value) ? ', in digits alone' : ''}.${further}`;
}
