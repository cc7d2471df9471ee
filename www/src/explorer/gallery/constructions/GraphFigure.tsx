import type { JSX } from 'preact';
import type {
  CoverReading,
  EdgeLine,
  GraphDiagram,
  VertexGadget,
} from '../../../../wasm/hitseg.js';
import { hovers } from '../../../ui/hooks.ts';
import './constructions.css';

/** From the unit circle to percentages of the figure. */
function percent(coordinate: number): number {
  return 50 + 42 * coordinate;
}

interface Props {
  diagram: GraphDiagram;
  reading: CoverReading;
  onToggle?: (vertex: number) => void;
  onHover?: (vertex: number | undefined) => void;
}

/** A cubic graph with some vertices chosen, and the edges that they leave uncovered. */
export function GraphFigure({ diagram, reading, onToggle, onHover }: Props): JSX.Element {
  const { vertices, edges } = diagram;
  const edge = ({ ends, line }: EdgeLine, at: number): JSX.Element => (
    <polyline
      key={line}
      class={reading.covered[at] ? undefined : 'uncovered'}
      points={ends.flatMap((end: number): number[] => vertices[end].at.map(percent)).join(' ')}
      {...hovers({ kind: 'segment', index: line })}
    />
  );
  const vertex = ({ name, at: [x, y] }: VertexGadget, at: number): JSX.Element => {
    const enter = (): void => onHover?.(at);
    const leave = (): void => onHover?.(undefined);
    return (
      <button
        key={name}
        type="button"
        style={{ left: `${percent(x)}%`, top: `${percent(y)}%` }}
        aria-label={`Vertex ${name}`}
        aria-pressed={reading.chosen[at]}
        title={`${name}: ${reading.picks[at]} of its points are picked`}
        onClick={(): void => onToggle?.(at)}
        onPointerEnter={enter}
        onPointerLeave={leave}
        onFocus={enter}
        onBlur={leave}
      >
        {name}
      </button>
    );
  };
  return (
    <fieldset
      class="graph-figure gallery-group"
      aria-label="Graph"
      style={{ '--vertices': vertices.length }}
    >
      <svg viewBox="0 0 100 100" aria-hidden="true">
        {edges.map(edge)}
      </svg>
      {vertices.map(vertex)}
    </fieldset>
  );
}
