// A dry point and the last drop before it: the distances that mark the point, and how likely they are.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Mark, MarkWindow } from '../../../../wasm/hitseg.js';
import { useMarks } from '../../../ui/hooks.ts';
import { onPoints } from '../../../ui/marks.ts';
import { formatNumber } from '../../../ui/numbers.ts';
import { useSubject } from '../../../ui/subject.ts';
import { dragging } from '../dragging.ts';
import { type FigureProps, fitting, usePoint } from '../figures/argument.ts';
import { CELL_HEIGHT, CellBox, MARGIN } from '../figures/CombBar.tsx';
import { inHundredths, Slider } from '../figures/Slider.tsx';
import { type Pair, useWidth } from '../Plot.tsx';
import { DropShape, MarkShape } from './shapes.tsx';

const DROP_AT = 20;
const TOP = 40;
const CURVE_HEIGHT = 70;
const LEAST_DISTANCE = 0.01;
const FIRST_DISTANCE = 1.4;

/** A lesson's figure: `a`, or `a areas` for the density of G too. */
export function LastDropFigure({ argument, isSettled }: FigureProps): JSX.Element {
  const point = usePoint(argument);
  const hasAreas = argument.endsWith(' areas');
  useMarks(
    'figure',
    useMemo((): Mark[] => [onPoints('ring', 'text', [point])], [point]),
  );
  return <LastDrop point={point} hasAreas={hasAreas} isSettled={isSettled} />;
}

interface Props {
  point: number;
  direction?: number;
  hasAreas: boolean;
  /** Until then, the newest thing in the figure is held back: the ranges, or their probabilities. */
  isSettled: boolean;
}

export function LastDrop({ point, direction = 0, hasAreas, isSettled }: Props): JSX.Element {
  const { board } = useSubject();
  const { mass, density, windows } = useMemo(
    () => fitting(board.forecastAt(point, direction)),
    [point, direction],
  );
  const [distance, setDistance] = useState(FIRST_DISTANCE);
  const farthest = windows.length;
  const width = useWidth();
  const unit = (width - 2 * MARGIN) / (farthest + 1);
  // Distances are measured to the left, from the start of the point's interval.
  const x = (back: number): number => MARGIN + (farthest - back) * unit;
  const line = TOP + CELL_HEIGHT / 2;
  const base = hasAreas ? TOP + CELL_HEIGHT + CURVE_HEIGHT : line;
  const foot = Math.max(base, TOP + CELL_HEIGHT);
  const through = (corners: Pair[]): string =>
    corners
      .map(([back, up]) => `${x(back)},${base - (up / density[0][1]) * CURVE_HEIGHT}`)
      .join(' ');
  const marking = windows.findIndex(({ from, to }) => from < distance && distance <= to);
  const drag = (across: number): void =>
    setDistance(inHundredths(farthest - (across - MARGIN) / unit, LEAST_DISTANCE, farthest));

  const range = ({ from, to, probability, outline }: MarkWindow): JSX.Element => (
    <g key={to} class="mark-window">
      <path d={`M${x(to)} ${line}H${x(from)}`} />
      {hasAreas && <polygon points={through([[from, 0], ...outline, [to, 0]])} />}
      {hasAreas && isSettled && (
        <text
          x={x(to) + 2}
          y={base - 4 - (outline[0][1] / density[0][1]) * CURVE_HEIGHT}
          text-anchor={to < farthest ? 'end' : 'start'}
        >
          {formatNumber(probability, 2)}
        </text>
      )}
    </g>
  );
  const hops = Array.from({ length: Math.floor(distance) + 1 }, (_, hop) => distance - hop);
  const wholes = Array.from({ length: farthest + 1 }, (_, whole) => whole);
  return (
    <>
      <svg class="plot rain" viewBox={`0 0 ${width} ${foot + 16}`} {...dragging(drag)}>
        <title>The point's interval, the last drop before it, and that drop's marks</title>
        <path class="axis" d={`M${x(farthest)} ${line}H${x(-1)}M${x(farthest)} ${base}H${x(0)}`} />
        {(hasAreas || isSettled) && windows.map(range)}
        {hasAreas && <polyline class="below" points={through(density)} />}
        <CellBox
          point={point}
          left={x(0)}
          right={x(-mass)}
          top={TOP}
          ink={marking < 0 ? '' : 'repairing'}
        />
        {wholes.map((whole) => (
          <text key={whole} x={x(whole)} y={foot + 13} text-anchor="middle">
            {whole}
          </text>
        ))}
        <text x={x(-1)} y={foot + 13} text-anchor="end">
          ← G
        </text>
        {hops.map((from, hop) => (
          <MarkShape key={hop} from={x(from)} x={x(from - 1)} y={TOP} />
        ))}
        <DropShape x={x(distance)} y={DROP_AT} />
        <path class="drop-line" d={`M${x(distance)} ${DROP_AT}V${base}`} />
      </svg>
      <div class="leftwards">
        <Slider label="G" value={distance} set={setDistance} min={LEAST_DISTANCE} max={farthest} />
      </div>
      <p class="reading" aria-live="polite">
        {marking < 0 ? 'No mark is' : `Mark number ${marking + 1} is`} in the interval of{' '}
        {board.nameOfPoint(point)}.
      </p>
    </>
  );
}
