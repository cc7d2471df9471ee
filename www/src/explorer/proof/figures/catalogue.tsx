// The figures that a lesson's learner moves, by their id in `show`.
import type { ComponentType, JSX } from 'preact';
import { useErrorBoundary, useMemo } from 'preact/hooks';
import { causeOf } from '../../../state/messages.ts';
import { useSubject } from '../../../ui/subject.ts';
import { OnStage } from '../../stage/easel.tsx';
import { LastDropFigure } from '../rain/LastDrop.tsx';
import { RainFigure } from '../rain/RainOnColumn.tsx';
import { type FigureProps, usePointName } from './argument.ts';
import { BlockComb } from './BlockComb.tsx';
import { BlockCount } from './BlockCount.tsx';
import { Graph, Pieces } from './Exchange.tsx';
import { Fold } from './Fold.tsx';
import { Misses, Tangent } from './Misses.tsx';
import { FloorBars, Rank, Square } from './Ranks.tsx';
import { ShiftSteps } from './ShiftSteps.tsx';
import { PointTerms, PossibleBlocks } from './Sums.tsx';
import '../analysis.css';
import './figures.css';

export interface Figure {
  title: string;
  Content: ComponentType<FigureProps>;
}

/** What matters in the drawing: a line through the figure's point, all of it, or more than the figure. */
type Part = 'row' | 'column' | 'whole' | 'foremost';

function Staged({
  part,
  argument,
  children,
}: {
  part: Part;
  argument: string;
  children: JSX.Element;
}): JSX.Element {
  const { board } = useSubject();
  const name = usePointName(argument);
  const around = useMemo((): number[] => {
    if (part === 'row') return [...board.lessonPoints(`row ${name}`)];
    return (part === 'column' && board.focusAt(board.lessonPoints(name)[0])?.ends) || [];
  }, [name]);
  return (
    <OnStage around={around} isCaption={part === 'foremost'}>
      {children}
    </OnStage>
  );
}

/** Anyone can write a lesson, so a figure may be asked of a drawing that it does not fit. */
function figure(title: string, Drawn: ComponentType<FigureProps>, part: Part = 'column'): Figure {
  function Content(props: FigureProps): JSX.Element {
    const [error] = useErrorBoundary();
    if (error) return <p class="notice bad">{causeOf(error)}</p>;
    return (
      <Staged part={part} argument={props.argument}>
        <Drawn key={props.argument} {...props} />
      </Staged>
    );
  }
  return { title, Content };
}

export const MOVING_FIGURES: Record<string, Figure> = {
  fold: figure('A row, folded onto the shifts', Fold, 'row'),
  comb: figure('A lattice over a block', BlockComb),
  tangent: figure('1 − x against exp(−x)', Tangent, 'whole'),
  misses: figure('The tail bound', Misses),
  rank: figure('The coupling with an exponential', Rank),
  square: figure('Probabilities as areas', Square),
  bars: figure('The expected floor, as bars', FloorBars),
  count: figure("The count of a column's blocks", BlockCount),
  possible: figure("A column's possible blocks", PossibleBlocks),
  steps: figure("The conditional expectation for each of a row's shifts", ShiftSteps, 'row'),
  terms: figure('A term for each point of a row', PointTerms, 'row'),
  exchange: figure('The exchange graph of two hitting sets', Graph, 'foremost'),
  pieces: figure("The exchange graph's pieces", Pieces, 'foremost'),
  rain: figure('Rain on a column (beyond the paper)', RainFigure),
  drop: figure('The last drop before a point (beyond the paper)', LastDropFigure),
};
