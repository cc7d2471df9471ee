// The editor's small controls.
import { Trash2 } from 'lucide';
import type { ComponentChildren, JSX, TargetedEvent } from 'preact';
import { useState } from 'preact/hooks';
import { FactMenu } from '../../explorer/editor/writing/FactMenu.tsx';
import { Pointing, type Request } from '../../explorer/editor/writing/Pointing.tsx';
import { explorer } from '../../state/engine.ts';
import { run } from '../../state/facts.ts';
import { optimum } from '../../state/optimum.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { LONGEST_PHRASE } from '../format/limits.ts';

interface Valued {
  name: string;
  value: string;
  onChange: (value: string) => void;
}

export function Line(props: Valued & { longest?: number; placeholder?: string }): JSX.Element {
  const { name, value, onChange, longest = LONGEST_PHRASE, placeholder = name } = props;
  return (
    <input
      type="text"
      autocomplete="off"
      aria-label={name}
      placeholder={placeholder}
      maxLength={longest}
      value={value}
      onInput={({ currentTarget }: TargetedEvent<HTMLInputElement>): void =>
        onChange(currentTarget.value)
      }
    />
  );
}

/** `options` are values and their titles. A value that is not among them is added. */
export function Choose({
  name,
  value,
  onChange,
  options,
}: Valued & { options: string[][] }): JSX.Element {
  const isListed = options.some(([own]: string[]): boolean => own === value);
  const option = ([own, title]: string[]): JSX.Element => (
    <option key={own} value={own}>
      {title}
    </option>
  );
  const choose = ({ currentTarget }: TargetedEvent<HTMLSelectElement>): void => {
    const chosen = currentTarget.value;
    // It shows the choice only once that has been taken.
    currentTarget.value = value;
    onChange(chosen);
  };
  return (
    <select aria-label={name} value={value} onChange={choose}>
      {[...options, ...(isListed ? [] : [[value, value]])].map(option)}
    </select>
  );
}

/** The present value of an expression that is more than a number. */
function presentValue(expression: string): string | undefined {
  if (!run.value || !/[a-df-z]/i.test(expression)) return undefined;
  try {
    if (optimum.value?.proved) explorer.setOptimum(Uint32Array.from(optimum.value.points));
    return `= ${explorer.lessonText(expression)}`;
  } catch {
    return undefined;
  }
}

/** A number, or a fact that the solver supplies. */
export function Expression({ name, value, onChange }: Valued): JSX.Element {
  const [request, setRequest] = useState<Request>();
  // After an operator, a fact goes on with the sum; otherwise it replaces it.
  const use = (fact: string): void => onChange(/[-+*/^(]\s*$/.test(value) ? value + fact : fact);
  return (
    <>
      <div class="row tight">
        <Line name={name} placeholder="A number, or…" value={value} onChange={onChange} />
        <small>{presentValue(value)}</small>
        <FactMenu label="From the solver…" ask={setRequest} use={use} />
      </div>
      {request && <Pointing request={request} onEnd={(): void => setRequest(undefined)} />}
    </>
  );
}

const SIGNS = [
  ['<', 'is less than'],
  ['<=', 'is at most'],
  ['=', 'equals'],
  ['>=', 'is at least'],
  ['>', 'is more than'],
];

/** One comparison is chosen; several, joined by "and", are typed. */
export function Claim({ name, value, onChange }: Valued): JSX.Element {
  const [, left, sign, right] = /^([^<=>]*?) ?([<>]=?|=) ?([^<=>]*)$/.exec(value) ?? [];
  if (!sign) return <Line name={name} value={value} onChange={onChange} />;
  const set = (...parts: string[]): void => onChange(parts.join(' '));
  return (
    <div class="stack claim">
      <Expression
        name={`${name}: left`}
        value={left}
        onChange={(to: string): void => set(to, sign, right)}
      />
      <Choose
        name={`${name}: comparison`}
        options={SIGNS}
        value={sign}
        onChange={(to: string): void => set(left, to, right)}
      />
      <Expression
        name={`${name}: right`}
        value={right}
        onChange={(to: string): void => set(left, sign, to)}
      />
    </div>
  );
}

export function Removable(props: {
  name: string;
  remove: () => void;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class="removable">
      <div class="stack">{props.children}</div>
      <IconButton icon={Trash2} label={`Remove ${props.name}`} onClick={props.remove} />
    </div>
  );
}

/** A list without one entry; nothing, if that was its last. */
export function without<T>(list: T[], at: number): T[] | undefined {
  return list.length > 1 ? list.toSpliced(at, 1) : undefined;
}
