// A column unrolled, with drops to drag, the marks that follow them, and its segments as brackets.
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Patch, Rain, Roof } from '../../../../wasm/hitseg.js';
import { formatNumber } from '../../../ui/numbers.ts';
import { dragging } from '../dragging.ts';
import { CELL_HEIGHT, CellBox, lanesOf, MARGIN } from '../figures/CombBar.tsx';
import { inHundredths } from '../figures/Slider.tsx';
import { useWidth } from '../Plot.tsx';
import { DropShape, MarkShape } from './shapes.tsx';

const DROPS_AT = 20;
const TOP = 40;
const LANE = 6;
/** A press this near to a drop takes it. Any other adds one. */
const REACH = 14;
const KEY_STEPS: Record<string, number> = { ArrowLeft: -0.05, ArrowRight: 0.05 };

interface Props {
  rain: Rain;
  /** How much is drawn: the drops alone, their marks too, or also the set R. */
  upTo: 'drops' | 'marks' | 'repair';
  /** Changes with each new shower, so that its drops fall. */
  shower: number;
  /** Without it, the drops stay where they are. */
  setDrops?: (drops: number[]) => void;
}

export function RainBar({ rain, upTo, shower, setDrops }: Props): JSX.Element {
  const { range, drops, marks, patches } = rain;
  const [start, end] = range;
  const width = useWidth();
  const unit = (width - 2 * MARGIN) / (end - start);
  const x = (at: number): number => MARGIN + (at - start) * unit;
  const roofs = upTo === 'drops' ? [] : rain.roofs.toSorted((a, b) => a.from - b.from);
  const lanes = lanesOf(roofs);
  const laneTop = (lane: number): number => TOP + CELL_HEIGHT + 7 + LANE * lane;
  const foot = laneTop(Math.max(-1, ...lanes) + 1);

  const move = (number: number, to: number): void =>
    setDrops?.(drops.toSpliced(number, 1, inHundredths(to, start, end)));
  const held = useRef<number | undefined>(undefined);
  const drag = (across: number): void => {
    const distances = drops.map((at) => Math.abs(x(Math.max(at, start)) - across));
    const nearest = Math.min(...distances);
    held.current ??= nearest <= REACH ? distances.indexOf(nearest) : drops.length;
    move(held.current, start + (across - MARGIN) / unit);
  };
  const letGo = (): void => {
    held.current = undefined;
  };

  const drop = (at: number, number: number): JSX.Element => {
    const place = x(Math.max(at, start));
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!(event.key in KEY_STEPS)) return;
      // The arrows would also turn the lesson's page.
      event.preventDefault();
      event.stopPropagation();
      move(number, at + KEY_STEPS[event.key]);
    };
    const asSlider = {
      role: 'slider' as const,
      tabindex: 0,
      'aria-label': `Drop ${number + 1}`,
      'aria-valuemin': Math.min(at, start),
      'aria-valuemax': end,
      'aria-valuenow': at,
      'aria-valuetext': formatNumber(at, 2),
      onKeyDown,
    };
    return (
      <g
        key={`${shower} ${number}`}
        class={shower > 0 ? 'falling' : ''}
        {...(setDrops && asSlider)}
      >
        <DropShape x={place} y={DROPS_AT} />
        {at >= start ? (
          <path class="drop-line" d={`M${place} ${DROPS_AT}V${TOP + 4}`} />
        ) : (
          <text x={place + 8} y={DROPS_AT - 6}>
            ← at {formatNumber(at, 1)}
          </text>
        )}
      </g>
    );
  };
  const cell = ({ point, from, to, wet, marked }: Patch): JSX.Element => {
    const ink = wet ? 'wet' : marked && upTo === 'repair' ? 'repairing' : '';
    return <CellBox key={point} point={point} left={x(from)} right={x(to)} top={TOP} ink={ink} />;
  };
  const bracket = ({ segment, from, to, dry }: Roof, at: number): JSX.Element => (
    <path
      key={segment}
      class={`bracket ${dry ? 'dry' : 'wet'}`}
      d={`M${x(from) + 1} ${laneTop(lanes[at]) - 3}v3H${x(to) - 1}v-3`}
    />
  );
  const wholes = Array.from({ length: Math.floor(end) + 2 }, (_, at) => at - 1);
  return (
    <svg
      class="plot rain"
      viewBox={`0 0 ${width} ${foot + 12}`}
      onLostPointerCapture={letGo}
      {...(setDrops && dragging(drag))}
    >
      <title>The column's masses laid end to end, with the drops that fell on the line</title>
      <path class="axis" d={`M${x(start)} ${TOP + CELL_HEIGHT / 2}H${x(0)}`} />
      {patches.filter(({ from, to }) => from < to).map(cell)}
      {roofs.map(bracket)}
      {wholes.map((whole) => (
        <text key={whole} x={x(whole)} y={foot + 9} text-anchor="middle">
          {formatNumber(whole)}
        </text>
      ))}
      {upTo !== 'drops' &&
        marks.map(([from, at]) => <MarkShape key={at} from={x(from)} x={x(at)} y={TOP} />)}
      {drops.map(drop)}
    </svg>
  );
}
