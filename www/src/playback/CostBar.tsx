import type { ComponentChildren, JSX } from 'preact';
import { drawing, run } from '../state/facts.ts';
import { optimum } from '../state/optimum.ts';
import { formatCost, formatPercent } from '../ui/numbers.ts';
import './cost-bar.css';

/** A stretch of a bar: its class, and its cost. */
type Part = [string, number];

/** The run's cost, between the LP below it and the guarantee above. */
export function CostBar(): JSX.Element | null {
  if (!run.value) return null;
  const { lpValue, lowerBound, gap, cost, phases, bound, formula, method, optimal } = run.value;
  const opt = optimal ? cost : optimum.value?.proved ? optimum.value.cost : undefined;
  const scale = Math.max(lpValue, cost, bound ?? 0) || 1;
  const base = drawing.value.givenMasses ? 'masses' : 'LP';
  const whose = method === 'round' ? 'The average cost over all shifts' : 'The cost';
  const parts: Part[] = phases
    ? [
        ['phase-one', phases[0]],
        ['repair', phases[1]],
      ]
    : [['phase-one', cost]];
  return (
    <div class="cost-bar">
      <Bar label={base === 'LP' ? base : 'Masses'} parts={[['lp', lpValue]]} scale={scale}>
        <span data-testid="lp-value">{shown(lpValue)}</span>
      </Bar>
      {gap > 0 && (
        <small data-testid="lp-gap">
          The LP's optimum is at least {shown(lowerBound)}: a gap of {formatPercent(gap, 2)}.
        </small>
      )}
      {opt !== undefined && (
        <Bar label="Optimum" parts={[['optimum', opt]]} scale={scale}>
          <span data-testid="optimum">{shown(opt)}</span>
        </Bar>
      )}
      <Bar label="This run" parts={parts} scale={scale}>
        <strong data-testid="final-cost">{shown(cost)}</strong>
      </Bar>
      {bound !== undefined && (
        <Bar label="Guarantee" parts={[['bound', bound]]} scale={scale}>
          {formatCost(bound, 2)}
        </Bar>
      )}
      <small class="key">
        {phases && (
          <span>
            <i class="phase-one" /> Phase I {formatCost(phases[0], 2)} + <i class="repair" /> repair{' '}
            {formatCost(phases[1], 2)}
          </span>
        )}
        {formula && (
          <span title={`${whose} is proved to be no more than this.`}>
            {method === 'round' ? 'mean' : 'cost'} ≤{' '}
            {/[+]/.test(formula) ? `(${formula})` : formula} × {base}
          </span>
        )}
      </small>
    </div>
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
