import type { ComponentChildren, JSX } from 'preact';
import { formatNumber } from '../../ui/numbers.ts';
import { dragging } from './dragging.ts';

export type Pair = [number, number];

export interface Scales {
  x: (value: number) => number;
  y: (value: number) => number;
  /** For a polyline or a polygon. */
  through: (corners: Pair[]) => string;
}

interface Props {
  /** Says in words what it shows. */
  description: string;
  xRange: Pair;
  yRange: Pair;
  xLabel: string;
  yLabel?: string;
  height?: number;
  /** Makes it as wide as it is high, and leaves the rest for a key. */
  isSquare?: boolean;
  /** False leaves out the level lines, for a figure that has its own. */
  hasRules?: boolean;
  /** Room above the plot, for labels. */
  headroom?: number;
  /** Follows a drag, in the plot's own units and within its ranges. */
  onDrag?: (x: number, y: number) => void;
  draw: (scales: Scales) => ComponentChildren;
}

export const WIDTH = 340;

/** Round numbers that cut a range into about four. */
function ticks([from, to]: Pair): number[] {
  const rough = (to - from) / 4.5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step =
    power * ([1, 2, 2.5, 5].find((times: number): boolean => times * power >= rough) ?? 10);
  const first = Math.ceil(from / step - 1e-9);
  const length = Math.floor(to / step + 1e-9) - first + 1;
  return Array.from({ length }, (_: unknown, at: number): number => (first + at) * step);
}

export function Plot(props: Props): JSX.Element {
  const { description, xRange, yRange, xLabel, yLabel, height = 170, headroom = 18, draw } = props;
  const [left, bottom] = [yLabel ? 34 : 10, height - 32];
  const right = props.isSquare ? left + bottom - headroom : WIDTH - 10;
  const share = (value: number, [from, to]: Pair): number => (value - from) / (to - from);
  const x = (value: number): number => left + share(value, xRange) * (right - left);
  const y = (value: number): number => bottom - share(value, yRange) * (bottom - headroom);
  const through = (corners: Pair[]): string =>
    corners.map(([across, up]: Pair): string => `${x(across)},${y(up)}`).join(' ');
  const within = (part: number, [from, to]: Pair): number =>
    from + Math.max(0, Math.min(part, 1)) * (to - from);
  const drag = (across: number, down: number): void =>
    props.onDrag?.(
      within(share(across, [left, right]), xRange),
      within(share(down, [bottom, headroom]), yRange),
    );
  const level = (tick: number): JSX.Element => (
    <g key={tick}>
      {props.hasRules !== false && <path class="rule" d={`M${left} ${y(tick)}H${right}`} />}
      <text x={left - 5} y={y(tick) + 4} text-anchor="end">
        {formatNumber(tick)}
      </text>
    </g>
  );
  const notch = (tick: number): JSX.Element => (
    <text key={tick} x={x(tick)} y={bottom + 14} text-anchor="middle">
      {formatNumber(tick)}
    </text>
  );
  return (
    <svg class="plot" viewBox={`0 0 ${WIDTH} ${height}`} {...(props.onDrag && dragging(drag))}>
      <title>{description}</title>
      {yLabel && ticks(yRange).map(level)}
      {ticks(xRange).map(notch)}
      <path class="axis" d={`M${left} ${bottom}H${right}`} />
      <text x={0} y={10}>
        {yLabel}
      </text>
      <text x={right} y={height - 3} text-anchor="end">
        {xLabel}
      </text>
      {draw({ x, y, through })}
    </svg>
  );
}
