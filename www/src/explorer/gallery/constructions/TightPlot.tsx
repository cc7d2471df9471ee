import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type TightMember, tightCurve } from '../../../../wasm/hitseg.js';
import { formatNumber } from '../../../ui/numbers.ts';
import './constructions.css';

const [WIDTH, HEIGHT] = [280, 150];
const BOX = { left: 30, right: WIDTH - 16, top: 8, bottom: HEIGHT - 20 };
const RATIOS = { least: 1.2, most: 1.66, ticks: [1.2, 1.3, 1.4, 1.5, 1.6] };
const K_TICKS = [2, 5, 10, 30, 100, 300, 1000];

function y(ratio: number): number {
  const share = (ratio - RATIOS.least) / (RATIOS.most - RATIOS.least);
  return BOX.bottom - share * (BOX.bottom - BOX.top);
}

function x(k: number): number {
  const share = Math.log(k / K_TICKS[0]) / Math.log(K_TICKS[K_TICKS.length - 1] / K_TICKS[0]);
  return BOX.left + 8 + share * (BOX.right - BOX.left - 8);
}

/** The expected cost over the optimum against k, with one member marked. */
export function TightPlot({ k }: { k: number }): JSX.Element {
  const { members, limit } = useMemo(tightCurve, []);
  const { ratio } = members.find((member: TightMember): boolean => member.k === k) ?? members[0];
  const corner = (member: TightMember): string => `${x(member.k)},${y(member.ratio)}`;
  const level = (tick: number): JSX.Element => (
    <g key={tick}>
      <path class="rule" d={`M${BOX.left} ${y(tick)}H${BOX.right}`} />
      <text x={BOX.left - 5} y={y(tick) + 4} text-anchor="end">
        {tick}
      </text>
    </g>
  );
  const size = (tick: number, at: number): JSX.Element => (
    <text key={tick} x={x(tick)} y={HEIGHT - 4} text-anchor="middle">
      {at === 0 ? `k = ${tick}` : tick}
    </text>
  );
  return (
    <svg class="plot tight-plot" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img">
      <title>
        {`The expected cost over the optimum is ${formatNumber(ratio)} at k = ${k}, and rises toward ${formatNumber(limit)}.`}
      </title>
      {RATIOS.ticks.map(level)}
      {K_TICKS.map(size)}
      <path class="limit" d={`M${BOX.left} ${y(limit)}H${BOX.right}`} />
      <text class="limit" x={BOX.left + 4} y={y(limit) - 9}>
        1 + 1/(e − 1) = {formatNumber(limit)}
      </text>
      <polyline points={members.map(corner).join(' ')} />
      <circle cx={x(k)} cy={y(ratio)} r={5} />
      <text class="reading" x={x(k) + 8} y={y(ratio) + 14}>
        {formatNumber(ratio)}
      </text>
    </svg>
  );
}
