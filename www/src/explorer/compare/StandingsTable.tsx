import { Fragment, type JSX } from 'preact';
import type { Expectation, Method, Standing } from '../../../wasm/hitseg.js';
import { run } from '../../state/facts.ts';
import { ColumnHeadings } from '../../ui/ColumnHeadings.tsx';
import { formatCost, formatNumber } from '../../ui/numbers.ts';
import { METHODS } from '../playback/methods.ts';
import {
  ALL_METHODS,
  applies,
  areMassesAboveLp,
  outcomes,
  show,
  standings,
  working,
} from './comparison.ts';

function headings(): string[] {
  const base = areMassesAboveLp.value ? 'masses' : 'LP';
  return ['Method', 'Cost', `÷\u00a0${base}`, '÷\u00a0OPT', 'Proved ratio', 'Time'];
}

export function StandingsTable(): JSX.Element {
  const { rows, optimum } = standings.value;
  const highest = Math.max(...rows.flatMap(({ cost, expected }) => [cost, expected?.cost ?? 0]));
  const row = (method: Method): JSX.Element => {
    const standing = rows.find((other: Standing): boolean => other.method === method);
    return standing ? (
      <Fragment key={method}>
        <FinishedRow standing={standing} highest={highest} />
        {standing.expected && (
          <ExpectedRow expected={standing.expected} factor={standing.factor} highest={highest} />
        )}
      </Fragment>
    ) : (
      <EmptyRow key={method} method={method} />
    );
  };
  return (
    <table data-testid="comparison">
      <caption>
        {optimum === undefined
          ? 'No method has proved what the optimum, OPT, is.'
          : `OPT = ${formatCost(optimum, 3)} is proved. The costs in bold are optimal.`}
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

const costText = (cost: number): string => formatCost(cost, cost < 1000 ? 2 : 0);

const bar = (cost: number, highest: number): Record<string, string> => ({
  '--share': `${(100 * cost) / (highest || 1)}%`,
});

function duration(seconds: number): string {
  if (seconds < 0.001) return '<1 ms';
  return seconds < 1 ? `${formatNumber(1000 * seconds, 0)} ms` : `${seconds.toFixed(1)} s`;
}

interface FinishedProps {
  standing: Standing;
  /** The cost whose bar fills the row. */
  highest: number;
}

function FinishedRow({ standing, highest }: FinishedProps): JSX.Element {
  const { method, cost, ratio_to_lp, ratio_to_optimum, factor, optimal, seconds } = standing;
  const isShown = run.value?.method === method && run.value.cost === cost;
  const shownCost = costText(cost);
  return (
    // The button's click rises to the row, so the keyboard needs no handler of its own.
    <tr
      class="finished"
      data-method={method}
      style={bar(cost, highest)}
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
      <td>{!standing.expected && ratio(factor)}</td>
      <td>{duration(seconds)}</td>
    </tr>
  );
}

interface ExpectedProps {
  expected: Expectation;
  factor?: number;
  highest: number;
}

/** The proved ratio stands here, since a single run may exceed it. */
function ExpectedRow({ expected, factor, highest }: ExpectedProps): JSX.Element {
  const { cost, upper_bound, ratio_to_lp, ratio_to_optimum } = expected;
  return (
    <tr class="expected" data-testid="expected-cost" style={bar(cost, highest)}>
      <th scope="row">expected cost{upper_bound && ', at most'}</th>
      <td>{costText(cost)}</td>
      <td>{ratio(ratio_to_lp)}</td>
      <td>{ratio(ratio_to_optimum)}</td>
      <td>{ratio(factor)}</td>
      <td />
    </tr>
  );
}

function reason(method: Method): string {
  if (!applies(method)) return 'needs equal weights';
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
