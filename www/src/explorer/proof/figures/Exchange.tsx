// Section 5: the exchange graph between two hitting sets, and its pieces.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ExchangeGraph, Explorer, GraphPiece, Mark, Target } from '../../../../wasm/hitseg.js';
import { ColumnHeadings } from '../../../ui/ColumnHeadings.tsx';
import { useMarks, usePicker } from '../../../ui/hooks.ts';
import { onPoints } from '../../../ui/marks.ts';
import { useSubject } from '../../../ui/subject.ts';
import { Toggles } from '../../../ui/Toggles.tsx';
import type { Pair } from '../Plot.tsx';
import { type FigureProps, namesOf } from './argument.ts';

function bow(board: Explorer, [from, to]: number[]): Mark {
  const places = board.bowBetween(from, to);
  const at = Array.from(
    { length: places.length / 2 },
    (_: unknown, i: number): Pair => [places[2 * i], places[2 * i + 1]],
  );
  return { style: 'path', ink: 'text', at };
}

/** Draws the graph of `L / O` without the edges at the points that are set aside. */
function useGraph(sets: string, aside: number[]): void {
  const { board } = useSubject();
  const marks = (): Mark[] => {
    const { local, optimal, edges }: ExchangeGraph = board.exchangeGraph(sets);
    const isKept = (point: number): boolean => !aside.includes(point);
    const kept = edges.filter((edge: number[]): boolean => edge.every(isKept));
    return [
      ...kept.map((edge) => bow(board, edge)),
      onPoints('solid', 'phase-one', local.filter(isKept)),
      onPoints('diamond', 'repair', optimal.filter(isKept)),
      onPoints('cross', 'text', aside),
    ];
  };
  useMarks('figure', useMemo(marks, [sets, aside.join()]));
}

export function Graph({ argument }: FigureProps): JSX.Element {
  useGraph(argument, []);
  return (
    <p class="graph-key">
      <span class="local">● the set L</span>
      <span class="optimal">◆ the set O</span>
      <span>‿ an edge</span>
    </p>
  );
}

/** From `L / O / the points set aside at first`. */
export function Pieces({ argument }: FigureProps): JSX.Element {
  const { board } = useSubject();
  const [aside, setAside] = useState([...board.lessonPoints(argument.split('/')[2] ?? '')]);
  const toggle = (point: number): void =>
    setAside(aside.includes(point) ? aside.toSpliced(aside.indexOf(point), 1) : [...aside, point]);
  usePicker({ kinds: ['point'], pick: ({ index }: Target): void => toggle(index) });
  useGraph(argument, aside);
  const line = ({ local, optimal, border }: GraphPiece, at: number): JSX.Element => (
    <tr key={at}>
      <th scope="row">{at + 1}</th>
      {[local, optimal, border].map(
        (points: number[], column: number): JSX.Element => (
          <td key={column}>{namesOf(board, points) || '–'}</td>
        ),
      )}
    </tr>
  );
  return (
    <>
      <table class="figures">
        <thead>
          <tr>
            <ColumnHeadings names={['piece', 'points of L', 'points of O', 'border']} />
          </tr>
        </thead>
        <tbody>{board.exchangePieces(argument, Uint32Array.from(aside)).map(line)}</tbody>
      </table>
      <details>
        <summary>Set other points aside</summary>
        <Toggles
          kind="point"
          names={[...board.lessonPoints('all')].map((point: number): string =>
            board.nameOfPoint(point),
          )}
          isOn={(point: number): boolean => aside.includes(point)}
          toggle={toggle}
        />
      </details>
    </>
  );
}
