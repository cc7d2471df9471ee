import type { JSX, TargetedEvent } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  asFraction,
  type Cell,
  type Comb,
  type PosedStep,
  type Verdict,
} from '../../../../wasm/hitseg.js';
import { CombBar } from '../../../explorer/proof/figures/CombBar.tsx';
import { explorer } from '../../../state/engine.ts';
import { formatNumber } from '../../../ui/numbers.ts';
import { Say } from '../../../ui/Rich.tsx';
import { Toggles } from '../../../ui/Toggles.tsx';
import { explain } from '../feedback.ts';
import { ReadAs, readingOf } from '../ReadAs.tsx';
import { nameOfLine } from './words.ts';

/** Past this many, a list of buttons is no help. */
const MOST_LISTED = 60;

interface Props {
  step: PosedStep;
  done: PosedStep[];
  marked: number[];
  toggle: (index: number) => void;
  check: (given: number[]) => void;
  checkCost: (typed: string) => void;
  mistake?: Verdict;
  hints: boolean;
  onShow?: () => void;
}

function wordsOf({ kind, points, segments, shift }: PosedStep, done: PosedStep[]): string {
  const line = (): string => nameOfLine(explorer, points);
  const names = segments.map(([, name]: [number, string]): string => name);
  switch (kind) {
    case 'picks':
      return `Line ${line()} has the shift ${shift?.[1]}. Lay its masses end to end in this order, and click the points that the lattice picks, if any.`;
    case 'unhit':
      return 'Phase I is over. Click the segments that are still unhit, if any.';
    case 'block':
      return `Click the points of the block that contains ${names[0]}.`;
    case 'repair':
      return `Repair the block ${line()} as cheaply as you can.`;
    case 'cost': {
      const isRepaired = done.some((step: PosedStep): boolean => step.kind === 'repair');
      return `${isRepaired ? 'No other block contains a segment' : 'Nothing needs a repair'}. What does the whole answer cost?`;
    }
  }
}

/** What can be marked, by number, each with its button's label. */
function choicesOf({ kind, points, segments }: PosedStep, comb?: Comb): [number, string][] {
  if (kind === 'unhit') return segments;
  return points.map((point: number, at: number): [number, string] => {
    const cell: Cell | undefined = comb?.cells[at];
    return [
      point,
      `${explorer.nameOfPoint(point)}${cell ? `: ${asFraction(cell.to - cell.from)}` : ''}`,
    ];
  });
}

export function StepQuestion(props: Props): JSX.Element {
  const { step, done, marked, toggle, check, checkCost, mistake, hints, onShow } = props;
  const [typed, setTyped] = useState('');
  const comb = useMemo(
    (): Comb | undefined => step.shift && explorer.combOver(Uint32Array.from(step.points)),
    [String(step.points)],
  );
  const submit = (event: Event): void => {
    event.preventDefault();
    if (step.kind !== 'cost') check(marked);
    else if (!readingOf(typed).fault) checkCost(typed);
  };
  const show = (): void => {
    setTyped(formatNumber(step.answer[0] ?? 0, 6));
    onShow?.();
  };
  const choices = choicesOf(step, comb);
  const why = mistake && (hints ? explain(mistake) : 'That is not right yet.');
  return (
    <form class="stack" onSubmit={submit}>
      <p aria-live="polite">{wordsOf(step, done)}</p>
      {choices.length > 0 && choices.length <= MOST_LISTED && (
        <Toggles
          kind={step.kind === 'unhit' ? 'segment' : 'point'}
          names={choices.map(([, name]: [number, string]): string => name)}
          numbers={choices.map(([number]: [number, string]): number => number)}
          isOn={(index: number): boolean => marked.includes(index)}
          toggle={toggle}
        />
      )}
      <div class="row">
        {step.kind === 'cost' && (
          <input
            type="text"
            aria-label="The cost"
            autocomplete="off"
            placeholder="a number, or a sum"
            size={16}
            maxLength={200}
            required
            value={typed}
            onInput={({ currentTarget }: TargetedEvent<HTMLInputElement>): void =>
              setTyped(currentTarget.value)
            }
          />
        )}
        <button type="submit" class="primary" data-once>
          Check
        </button>
        {onShow && (
          <button type="button" class="quiet" onClick={show}>
            Show this step
          </button>
        )}
        {step.kind === 'cost' && <ReadAs typed={typed} />}
      </div>
      <div role="status">
        {why && (
          <div class="notice bad" data-testid="mistake">
            <Say text={why} />
            {hints && comb && step.shift && <CombBar comb={comb} shift={step.shift[0]} />}
          </div>
        )}
      </div>
    </form>
  );
}
