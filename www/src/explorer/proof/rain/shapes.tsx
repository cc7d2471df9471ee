// What both figures of the rain draw: a drop, and a mark with the hop that leads to it.
import type { JSX } from 'preact';
import './rain.css';

/** How far a hop rises above its ends. */
const HOP = 9;

/** Its round end rests on `y`. */
export function DropShape({ x, y }: Record<'x' | 'y', number>): JSX.Element {
  return <path class="drop" d={`M${x} ${y - 15}l4.4 7.6a5 5 0 1 1 -8.8 0z`} />;
}

interface MarkProps {
  /** Where the drop or the mark before it is. */
  from: number;
  x: number;
  /** The top of the intervals. */
  y: number;
}

export function MarkShape({ from, x, y }: MarkProps): JSX.Element {
  return (
    <g class="rain-mark">
      <path
        class="hop"
        d={`M${from} ${y - 8}Q${(from + x) / 2} ${y - 8 - 2 * HOP} ${x} ${y - 8}`}
      />
      <path d={`M${x - 3.5} ${y - 8}h7l-3.5 7zM${x} ${y - 2}v6`} />
    </g>
  );
}
