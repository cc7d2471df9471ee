// Points as intervals laid end to end, with their segments as brackets and a comb across them.
import type { JSX } from 'preact';
import {
  asFraction,
  type Bracket,
  type Cell,
  type Comb,
  type Stretch,
} from '../../../../wasm/hitseg.js';
import { hover, isSame } from '../../../state/pointing.ts';
import { hovers } from '../../../ui/hooks.ts';
import { useSubject } from '../../../ui/subject.ts';
import { dragging } from '../dragging.ts';
import { useWidth } from '../Plot.tsx';
import { inHundredths } from './Slider.tsx';
import './figures.css';

export const MARGIN = 10;
export const CELL_HEIGHT = 20;
export const LAST_SHIFT = 0.99;
const TOP = 10;
const LANE = 6;
/** A narrower cell has no room for a name, nor its end for a number. */
const LEAST_ROOM = 14;

export function stretchAt({ stretches }: Comb, shift: number): Stretch {
  return stretches.findLast(({ from }: Stretch): boolean => from <= shift) ?? stretches[0];
}

export function teethOf({ cells }: Comb, shift: number): number[] {
  const length = Math.ceil((cells.at(-1)?.to ?? 0) - shift);
  return Array.from({ length }, (_: unknown, turn: number): number => shift + turn);
}

interface CellProps {
  point: number;
  left: number;
  right: number;
  top: number;
  /** Its colour, as a class. */
  ink?: string;
  /** In place of the point's name. */
  label?: string;
}

export function CellBox({ point, left, right, top, ink = '', label }: CellProps): JSX.Element {
  const { board } = useSubject();
  const { onPointerEnter, onPointerLeave } = hovers({ kind: 'point', index: point });
  return (
    <g
      class={`cell ${ink}`}
      data-lit={!label && isSame(hover.value, { kind: 'point', index: point })}
      {...(!label && { onPointerEnter, onPointerLeave })}
    >
      <rect x={left} y={top} width={right - left} height={CELL_HEIGHT} rx={3} />
      {right - left >= LEAST_ROOM && (
        <text x={(left + right) / 2} y={top + 14}>
          {label ?? board.nameOfPoint(point)}
        </text>
      )}
    </g>
  );
}

export function Tooth({ x, from, to }: Record<'x' | 'from' | 'to', number>): JSX.Element {
  return <path class="tooth" d={`M${x} ${to}V${from}m-3 -5h6l-3 5z`} />;
}

/** For each bracket, the first lane in which it meets no earlier one. */
export function lanesOf(brackets: Bracket[]): number[] {
  const reached: number[] = [];
  return brackets.map(({ from, to }: Bracket): number => {
    const free = reached.findIndex((end: number): boolean => end < from);
    const lane = free < 0 ? reached.length : free;
    reached[lane] = to;
    return lane;
  });
}

interface Props {
  comb: Comb;
  shift: number;
  /** The colour of the picks. Without one they are not shown. */
  ink?: 'picked' | 'repairing';
  onShift?: (shift: number) => void;
}

export function CombBar({ comb, shift, ink, onShift }: Props): JSX.Element {
  const width = useWidth();
  const unit = (width - 2 * MARGIN) / Math.max(1, comb.cells.at(-1)?.to ?? 1);
  const x = (mass: number): number => MARGIN + mass * unit;
  const brackets = comb.brackets.toSorted((a: Bracket, b: Bracket): number => a.from - b.from);
  const lanes = lanesOf(brackets);
  const laneTop = (lane: number): number => TOP + CELL_HEIGHT + 7 + LANE * lane;
  const foot = laneTop(Math.max(-1, ...lanes) + 1);
  const { picks } = stretchAt(comb, shift);
  const drag = (across: number): void =>
    onShift?.(inHundredths(((across - MARGIN) / unit) % 1, 0, LAST_SHIFT));
  const cell = ({ point, from, to }: Cell): JSX.Element => (
    <g key={point}>
      <CellBox
        point={point}
        left={x(from)}
        right={x(to)}
        top={TOP}
        ink={picks.includes(point) ? ink : ''}
      />
      {(to - from) * unit >= 2 * LEAST_ROOM && (
        <text x={x(to)} y={foot + 9} text-anchor="middle">
          {asFraction(to)}
        </text>
      )}
    </g>
  );
  return (
    <svg class="plot" viewBox={`0 0 ${width} ${foot + 12}`} {...(onShift && dragging(drag))}>
      <title>
        The masses laid end to end, with the lattice points and a bracket for each segment
      </title>
      <text x={x(0)} y={foot + 9} text-anchor="middle">
        0
      </text>
      {comb.cells.map(cell)}
      {brackets.map(
        ({ segment, from, to }: Bracket, at: number): JSX.Element => (
          <path
            key={segment}
            class="bracket"
            d={`M${x(from) + 1} ${laneTop(lanes[at]) - 3}v3H${x(to) - 1}v-3`}
          />
        ),
      )}
      {teethOf(comb, shift).map(
        (tooth: number, turn: number): JSX.Element => (
          <Tooth key={turn} x={x(tooth)} from={TOP - 3} to={foot - 2} />
        ),
      )}
    </svg>
  );
}
