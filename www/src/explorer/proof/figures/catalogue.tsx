// The figures that a lesson's learner moves, by their id in `show`.
import type { ComponentType, JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { causeOf } from '../../../state/messages.ts';
import { LastDropFigure } from '../rain/LastDrop.tsx';
import { RainFigure } from '../rain/RainOnColumn.tsx';
import type { FigureProps } from './argument.ts';
import { BlockComb } from './BlockComb.tsx';
import { BlockCount } from './BlockCount.tsx';
import { Graph, Pieces } from './Exchange.tsx';
import { Fold } from './Fold.tsx';
import { Misses, Tangent } from './Misses.tsx';
import { FloorBars, Rank, Square } from './Ranks.tsx';
import { PointTerms, PossibleBlocks } from './Sums.tsx';
import '../analysis.css';
import './figures.css';

export interface Figure {
  title: string;
  Content: ComponentType<FigureProps>;
}

/** Anyone can write a lesson, so a figure may be asked of a drawing that it does not fit. */
function figure(title: string, Drawn: ComponentType<FigureProps>): Figure {
  function Content(props: FigureProps): JSX.Element {
    const [error] = useErrorBoundary();
    if (error) return <p class="notice bad">{causeOf(error)}</p>;
    return (
      <div class="figure" data-testid="figure">
        <Drawn key={props.argument} {...props} />
      </div>
    );
  }
  return { title, Content };
}

export const MOVING_FIGURES: Record<string, Figure> = {
  fold: figure('A row, folded onto the shifts', Fold),
  comb: figure('A lattice over a block', BlockComb),
  tangent: figure('1 − x against exp(−x)', Tangent),
  misses: figure('The tail bound', Misses),
  rank: figure('The coupling with an exponential', Rank),
  square: figure('Probabilities as areas', Square),
  bars: figure('The expected floor, as bars', FloorBars),
  count: figure("The count of a column's blocks", BlockCount),
  possible: figure("A column's possible blocks", PossibleBlocks),
  terms: figure('A term for each point of a row', PointTerms),
  exchange: figure('The exchange graph of two hitting sets', Graph),
  pieces: figure("The exchange graph's pieces", Pieces),
  rain: figure('Rain on a column (beyond the paper)', RainFigure),
  drop: figure('The last drop before a point (beyond the paper)', LastDropFigure),
};
