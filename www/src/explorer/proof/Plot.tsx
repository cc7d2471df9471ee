import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { formatNumber } from '../../ui/numbers.ts';
import { useRoom } from '../stage/easel.tsx';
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
  /** Off the stage. On it, the plot takes the room that it finds. */
  height?: number;
  isSquare?: boolean;
  /** False leaves out the level lines, for a figure that has its own. */
  hasRules?: boolean;
  /** Room above the plot, for labels. */
  headroom?: number;
  /** Follows a drag, in the plot's own units and within its ranges. */
  onDrag?: (x: number, y: number) => void;
  draw: (scales: Scales) => ComponentChildren;
}

/** These are in a figure's own units, in which its type has the size `TYPE`. */
export const WIDTH = 340;
const TYPE = 11;
const LEAST: Pair = [270, 105];
/** Past this size, type grows with the plot. */
const ROOMY: Pair = [400, 270];
/** A square is at least this wide with its labels. */
const SQUARE_LABELS = 150;

/** Pixels to the unit at which a figure's type is nearly as large as the page's. */
const legible = (typeSize: number): number => (0.9 * typeSize) / TYPE;

/** For a figure whose height is its own. In little room it is narrower, so that its type stays large. */
export function useWidth(): number {
  const room = useRoom();
  return room ? Math.max(LEAST[0], Math.min(room.width / legible(room.typeSize), WIDTH)) : WIDTH;
}

/** Round numbers that cut a range into about four, or fewer in little room. */
function ticks([from, to]: Pair, room: number): number[] {
  const rough = (to - from) / Math.max(2, Math.min(room / (1.5 * TYPE), 5));
  const power = 10 ** Math.floor(Math.log10(rough));
  const step =
    power * ([1, 2, 2.5, 5].find((times: number): boolean => times * power >= rough) ?? 10);
  const first = Math.ceil(from / step - 1e-9);
  const length = Math.floor(to / step + 1e-9) - first + 1;
  return Array.from({ length }, (_: unknown, at: number): number => (first + at) * step);
}

export function Plot(props: Props): JSX.Element {
  const room = useRoom();
  if (room) return <FittedPlot {...props} typeSize={room.typeSize} />;
  return <SizedPlot {...props} width={WIDTH} />;
}

function FittedPlot({ typeSize, ...props }: Props & { typeSize: number }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [[width, height], setSize] = useState(ROOMY);
  useLayoutEffect((): (() => void) => {
    const resizes = new ResizeObserver(([{ contentRect }]: ResizeObserverEntry[]): void => {
      if (contentRect.height > 0) setSize([contentRect.width, contentRect.height]);
    });
    resizes.observe(box.current as HTMLElement);
    return (): void => resizes.disconnect();
  }, []);
  const scaleAt = ([across, up]: Pair): number => Math.min(width / across, height / up);
  const scale = Math.min(Math.max(legible(typeSize), scaleAt(ROOMY)), scaleAt(LEAST));
  return (
    <div ref={box} class="plot-room" data-square={props.isSquare}>
      <SizedPlot {...props} width={width / scale} height={height / scale} />
    </div>
  );
}

function SizedPlot(props: Props & { width: number }): JSX.Element {
  const { description, xRange, yRange, xLabel, yLabel, height = 170, headroom = 18, draw } = props;
  const left = yLabel ? 34 : 10;
  const [wide, high] = [props.width - 10 - left, height - 32 - headroom];
  const side = Math.min(wide, high);
  const [right, bottom] = props.isSquare
    ? [left + side, headroom + side]
    : [left + wide, headroom + high];
  const spare = (props.width - Math.max(right + 10, SQUARE_LABELS)) / 2;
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
    <svg
      class="plot"
      viewBox={`${-spare} 0 ${props.width} ${bottom + 32}`}
      {...(props.onDrag && dragging(drag))}
    >
      <title>{description}</title>
      {yLabel && ticks(yRange, bottom - headroom).map(level)}
      {ticks(xRange, (right - left) / 2).map(notch)}
      <path class="axis" d={`M${left} ${yLabel ? headroom : bottom}V${bottom}H${right}`} />
      <text x={0} y={10}>
        {yLabel}
      </text>
      <text x={right} y={bottom + 29} text-anchor="end">
        {xLabel}
      </text>
      {draw({ x, y, through })}
    </svg>
  );
}
