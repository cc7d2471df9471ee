// Lemma 2.7: the top of a column starts no heavy block, and its mass stands in for the bottom one.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { asFraction, type Mark, type TopRun } from '../../../../wasm/hitseg.js';
import { useMarks } from '../../../ui/hooks.ts';
import { onPoints } from '../../../ui/marks.ts';
import { useSubject } from '../../../ui/subject.ts';
import { dragging } from '../dragging.ts';
import { useWidth } from '../Plot.tsx';
import { type FigureProps, fitting, usePoint } from './argument.ts';
import { CellBox, MARGIN } from './CombBar.tsx';
import { Slider } from './Slider.tsx';

const MASS_TOP = 14;
const COUNT_TOP = 38;

export function BlockCount({ argument }: FigureProps): JSX.Element {
  const { board } = useSubject();
  const named = usePoint(argument);
  const runs = useMemo((): TopRun[] => board.topRunsAt(named), [named]);
  const [cut, setCut] = useState(runs.length - 1);
  const { point, below, above, held, pays, isIdle } = fitting(runs[cut]);
  const top = (): number[] => runs.slice(cut).map((run: TopRun): number => run.point);
  useMarks(
    'figure',
    useMemo((): Mark[] => [onPoints('capsule', 'accent', top(), 'top stretch')], [runs, cut]),
  );

  const width = useWidth();
  const unit = (width - 2 * MARGIN) / Math.max(runs[0].held, runs[runs.length - 1].below + 1);
  const x = (mass: number): number => MARGIN + mass * unit;
  const drag = (across: number): void =>
    setCut(
      Math.max(
        0,
        runs.findLastIndex((run: TopRun): boolean => x(run.below) <= across),
      ),
    );
  const cell = (run: TopRun, at: number, y: number): JSX.Element => (
    <CellBox
      key={at}
      point={run.point}
      left={x(run.below)}
      right={x(run.below + run.mass)}
      top={y}
      ink={at < cut ? '' : 'chosen'}
    />
  );
  const name = board.nameOfPoint(point);
  return (
    <>
      <svg class="plot" viewBox={`0 0 ${width} 73`} {...dragging(drag)}>
        <title>The column's mass, over the expected number of blocks that are counted</title>
        <text x={MARGIN} y={10}>
          the column's mass, from the bottom up
        </text>
        {runs.map((run: TopRun, at: number): JSX.Element => cell(run, at, MASS_TOP))}
        {runs.slice(0, cut).map((run: TopRun, at: number): JSX.Element => cell(run, at, COUNT_TOP))}
        <CellBox
          point={point}
          left={x(below)}
          right={x(below + 1)}
          top={COUNT_TOP}
          ink="extra"
          label="the extra 1"
        />
        <text x={MARGIN} y={70}>
          the terms that remain in the bound
        </text>
      </svg>
      <Slider
        label="Lowest point"
        value={cut}
        set={setCut}
        max={runs.length - 1}
        step={1}
        reading={name}
      />
      <ul class="reading checks" aria-live="polite">
        <li data-holds={pays}>
          Its mass is {asFraction(held)}, which is {pays ? 'at least' : 'less than'} 1.
        </li>
        <li data-holds={isIdle}>
          The mass above {name} is {asFraction(above)}, so its term{' '}
          {isIdle ? 'is always' : 'may not be'} 0.
        </li>
      </ul>
    </>
  );
}
