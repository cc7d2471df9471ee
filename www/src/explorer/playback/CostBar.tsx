import { computed } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import type { Chapter } from '../../../wasm/hitseg.js';
import { explorer } from '../../state/engine.ts';
import { drawing, run, runVersion } from '../../state/facts.ts';
import { optimum } from '../../state/optimum.ts';
import { finishedStep, lastStep, stepsOf } from '../../state/playback.ts';
import { viewOverride } from '../../state/view.ts';
import { formatCost, formatPercent } from '../../ui/numbers.ts';
import { OptimumBounds } from '../../ui/OptimumBounds.tsx';
import './cost-bar.css';

/** A stretch of a bar: its class, and its cost. */
type Part = [string, number];

/** The step that the picture has reached. A dragged shift looks ahead. */
const reached = computed((): number => viewOverride.value.time ?? finishedStep.value);

const spent = computed((): Float64Array => {
  runVersion.value;
  return explorer.spent(reached.value);
});

/** The cost so far, between the LP below it and the guarantee above. Each waits for its step. */
export function CostBar(): JSX.Element | null {
  if (!run.value) return null;
  const { lpValue, lowerBound, gap, cost, phases, bound, formula, method, optimal } = run.value;
  const opt = optimal ? cost : optimum.value?.proved ? optimum.value.cost : undefined;
  const [hasLp, isOver] = [reached.value > 0, reached.value >= lastStep.value];
  const [first, later] = spent.value;
  const scale = Math.max(lpValue, cost, bound ?? 0, first + later) || 1;
  const base = drawing.value.givenMasses ? 'masses' : 'LP';
  const whose = method === 'round' ? 'The expected cost' : 'The cost';
  const hasBegun = (chapter: Chapter): boolean => reached.value >= stepsOf(chapter)[0];
  const parts: Part[] = [
    ['phase-one', first],
    ['repair', later],
  ];
  return (
    <div class="cost-bar" aria-hidden={!hasLp}>
      <Bar
        label={base === 'LP' ? base : 'Masses'}
        parts={[['lp', hasLp ? lpValue : 0]]}
        scale={scale}
      >
        <Amount id="lp-value" cost={lpValue} exact={run.value.lpExact} isShown={hasLp} />
      </Bar>
      {gap > 0 && hasLp && (
        <small data-testid="lp-gap">
          The LP's value is at least {shown(lowerBound)}. These masses cost {formatPercent(gap, 2)}{' '}
          more.
        </small>
      )}
      {opt === undefined && isOver && <OptimumBounds />}
      {opt !== undefined && (
        <Bar label="Optimum" parts={[['optimum', isOver ? opt : 0]]} scale={scale}>
          <Amount id="optimum" cost={opt} isShown={isOver} />
        </Bar>
      )}
      <Bar label={isOver ? 'This run' : 'So far'} parts={parts} scale={scale}>
        <strong>
          <Amount id="final-cost" cost={cost} isShown={isOver} meanwhile={shown(first + later)} />
        </strong>
      </Bar>
      {bound !== undefined && (
        <Bar label="Guarantee" parts={[['bound', hasLp ? bound : 0]]} scale={scale}>
          {hasLp && formatCost(bound, 2)}
        </Bar>
      )}
      <small class="key">
        <span>
          {phases && hasBegun('shift') && (
            <>
              <i class="phase-one" /> Phase I {formatCost(first, 2)}
            </>
          )}
          {phases && hasBegun('repair') && (
            <>
              {' + '}
              <i class="repair" /> repair {formatCost(later, 2)}
            </>
          )}
        </span>
        {formula && hasLp && (
          <span title={`${whose} is proved to be no more than this.`}>
            {method === 'round' ? 'expected cost' : 'cost'} ≤{' '}
            {/[+]/.test(formula) ? `(${formula})` : formula} × {base}
          </span>
        )}
      </small>
    </div>
  );
}

interface AmountProps {
  id: string;
  cost: number;
  /** The same cost as a fraction, if it is known exactly. */
  exact?: string;
  isShown: boolean;
  meanwhile?: string;
}

/** Programs read the number wherever playback stands; people see it when its step has come. */
function Amount({ id, cost, exact, isShown, meanwhile = '?' }: AmountProps): JSX.Element {
  const isFraction = exact?.includes('/');
  const isPlain = isShown && !isFraction;
  return (
    <>
      <span data-testid={id} class={isPlain ? undefined : 'visually-hidden'} aria-hidden={!isPlain}>
        {shown(cost)}
      </span>
      {isShown && isFraction && <span title={`About ${shown(cost)}`}>{exact}</span>}
      {!isShown && <span>{meanwhile}</span>}
    </>
  );
}

const shown = (cost: number): string => formatCost(cost, cost < 10_000 ? 4 : 2);

interface BarProps {
  label: string;
  parts: Part[];
  scale: number;
  children: ComponentChildren;
}

function Bar({ label, parts, scale, children }: BarProps): JSX.Element {
  return (
    <div class="bar">
      <span>{label}</span>
      <div class="track">
        {parts.map(
          ([kind, cost]: Part): JSX.Element => (
            <div key={kind} class={kind} style={{ width: `${(100 * cost) / scale}%` }} />
          ),
        )}
      </div>
      <span class="amount">{children}</span>
    </div>
  );
}
