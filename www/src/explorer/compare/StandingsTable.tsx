import type { JSX } from 'preact';
import type { Method, Standing } from '../../../wasm/hitseg.js';
import { run } from '../../state/facts.ts';
import { ColumnHeadings } from '../../ui/ColumnHeadings.tsx';
import { formatCost, formatNumber } from '../../ui/numbers.ts';
import { METHODS } from '../playback/methods.ts';
import {
  ALL_METHODS,
  applies,
  areMassesDearer,
  outcomes,
  show,
  standings,
  working,
} from './comparison.ts';

function headings(): string[] {
  const base = areMassesDearer.value ? 'masses' : 'LP';
  return ['Method', 'Cost', `÷ ${base}`, '÷ OPT', 'Factor', 'Time'];
}

export function StandingsTable(): JSX.Element {
  const { rows, optimum } = standings.value;
  const dearest = Math.max(...rows.map(({ cost }: Standing): number => cost));
  const row = (method: Method): JSX.Element => {
    const standing = rows.find((other: Standing): boolean => other.method === method);
    return standing ? (
      <FinishedRow key={method} standing={standing} dearest={dearest} />
    ) : (
      <EmptyRow key={method} method={method} />
    );
  };
  return (
    <table data-testid="comparison">
      <caption>
        {optimum === undefined
          ? 'No method has proved the optimum, OPT.'
          : `OPT = ${formatCost(optimum, 3)}, proved. Costs in bold reach it.`}
      </caption>
      <thead>
        <tr>
          <ColumnHeadings names={headings()} />
        </tr>
      </thead>
      <tbody>{ALL_METHODS.map(row)}</tbody>
    </table>
  );
}

const ratio = (value: number | undefined): string => value?.toFixed(3) ?? '–';

function duration(seconds: number): string {
  if (seconds < 0.001) return '<1 ms';
  return seconds < 1 ? `${formatNumber(1000 * seconds, 0)} ms` : `${seconds.toFixed(1)} s`;
}

interface FinishedProps {
  standing: Standing;
  /** The cost whose bar fills the row. */
  dearest: number;
}

function FinishedRow({ standing, dearest }: FinishedProps): JSX.Element {
  const { method, cost, ratio_to_lp, ratio_to_optimum, factor, optimal, seconds } = standing;
  const isShown = run.value?.method === method && run.value.cost === cost;
  const shownCost = formatCost(cost, cost < 1000 ? 2 : 0);
  return (
    // The button's click rises to the row, so the keyboard needs no handler of its own.
    <tr
      class="finished"
      data-method={method}
      style={{ '--share': `${(100 * cost) / (dearest || 1)}%` }}
      onClick={(): void => show(method)}
    >
      <th scope="row">
        <button type="button" aria-pressed={isShown} title={METHODS[method].about}>
          {METHODS[method].name}
        </button>
      </th>
      <td>{optimal ? <strong title="Proved optimal">{shownCost}</strong> : shownCost}</td>
      <td>{ratio(ratio_to_lp)}</td>
      <td>{ratio(ratio_to_optimum)}</td>
      <td>{ratio(factor)}</td>
      <td>{duration(seconds)}</td>
    </tr>
  );
}

function reason(method: Method): string {
  if (!applies(method)) return 'does not apply to weighted input';
  if (outcomes.value[method]) return 'failed';
  if (!working.value) return 'not run';
  return working.value.method === method ? 'running…' : 'waiting';
}

function EmptyRow({ method }: { method: Method }): JSX.Element {
  return (
    <tr class="muted" data-method={method}>
      <th scope="row">{METHODS[method].name}</th>
      <td colSpan={headings().length - 1}>{reason(method)}</td>
    </tr>
  );
}
