// The pieces of the analysis. The Proof tab lists them, and a lesson can show one.
import type { ComponentType, JSX } from 'preact';
import { useSubject } from '../../ui/subject.ts';
import { WorstWeights } from '../gallery/worst-weights/WorstWeights.tsx';
import { BlockControls } from '../playback/CloseUp.tsx';
import { ColumnsPart } from './alternatives/ColumnsPart.tsx';
import { RedundantPart } from './alternatives/RedundantPart.tsx';
import { ThresholdPart } from './alternatives/ThresholdPart.tsx';
import { CoinsPart } from './CoinsPart.tsx';
import { LedgerPart } from './LedgerPart.tsx';
import { PricesPart } from './PricesPart.tsx';
import { RoundingsPart } from './RoundingsPart.tsx';
import { ImprovedPart } from './rain/ImprovedPart.tsx';
import { SharedShiftPart } from './SharedShiftPart.tsx';
import { FloorsPart, WholeLinePart } from './SharperPart.tsx';
import { HeavyPart, TailsPart } from './TailsPart.tsx';
import './analysis.css';

const tex = String.raw;

export interface Part {
  title: string;
  /** Opens it in the Proof tab, through `withLineNames`. A lesson has its own words. */
  lead?: string;
  /** The chapter of playback that it is best seen at. */
  chapter?: 'lp' | 'blocks' | 'result';
  Content: ComponentType;
}

function TablePart(): JSX.Element | null {
  const { run, isOnCanvas } = useSubject();
  // It is all controls, which paper does not show.
  if (!isOnCanvas) return null;
  if (!run?.blocks) return <p>This run has no blocks. Try new shifts, or a rounding method.</p>;
  return (
    <div class="stack close-up">
      <BlockControls />
    </div>
  );
}

/** By their `part` in the address. */
export const PARTS: Record<string, Part> = {
  ledger: { title: 'The sum', Content: (): JSX.Element => <LedgerPart /> },
  prices: { title: 'The LP is a lower bound', chapter: 'lp', Content: PricesPart },
  roundings: {
    title: 'The expected cost of Phase I is LP',
    lead: 'Each point is picked with a probability equal to its mass. Round the same masses many times to check this, and to see what the repairs add.',
    Content: RoundingsPart,
  },
  table: {
    title: 'A repair costs at most its block’s LP cost',
    lead: tex`A block lies on one line, so a dynamic program finds its cheapest repair. That repair costs at most the block's LP cost, the sum of $w(p)\,x_p$ over its points.`,
    chapter: 'blocks',
    Content: TablePart,
  },
  tails: {
    title: 'Long unpicked stretches are rare',
    lead: tex`**Lemma 2.4.** The points of a {column} lie in different {row}s, so they are picked independently. A stretch of mass $t$ stays unpicked with probability $\prod(1-x_i) \le e^{-t}$.`,
    chapter: 'blocks',
    Content: TailsPart,
  },
  heavy: {
    title: 'A point is charged with probability at most 2/e',
    lead: tex`We charge $w(p)\,x_p$ to a point $p$ if it is unpicked and its block is heavy, that is, has a mass of at least 1. Call this event $A_p$. The charges add up to at least the cost of the repairs.`,
    chapter: 'blocks',
    Content: HeavyPart,
  },
  floors: {
    title: 'Equal weights: 1/(e − 1)',
    lead: tex`With equal weights, a repair needs at most $\lfloor\text{mass}\rfloor$ points. By the tail-sum formula, the expected value of this floor is at most $e^{-1} + e^{-2} + \dots = \tfrac1{e-1}$.`,
    chapter: 'blocks',
    Content: FloorsPart,
  },
  line: {
    title: 'Whole lines: 1/e',
    lead: 'A whole line has a mass of at least 1. It needs a repair only if Phase I picks none of its points.',
    chapter: 'blocks',
    Content: WholeLinePart,
  },
  coins: {
    title: 'What if each point tossed a coin?',
    lead: 'Each point is still picked with a probability equal to its mass, but independently of the others. Now a segment in a {row} can stay unhit.',
    Content: CoinsPart,
  },
  shared: {
    title: 'What if all lines shared one shift?',
    lead: 'The segments in every {row} are still hit, and each point is still picked with a probability equal to its mass. But the points of a {column} are no longer picked independently.',
    Content: SharedShiftPart,
  },
  columns: {
    title: 'What if we round the columns first?',
    lead: 'The algorithm works whichever direction it rounds first. We keep the same masses, and begin with another direction.',
    chapter: 'lp',
    Content: ColumnsPart,
  },
  threshold: {
    title: 'What if we round at the threshold 1/f?',
    lead: 'Let $f$ be the largest number of points on one segment. Every segment has a point of mass at least $1/f$, so we can simply pick all such points.',
    chapter: 'lp',
    Content: ThresholdPart,
  },
  redundant: {
    title: 'What if we drop redundant points?',
    lead: 'A picked point is redundant if other picked points hit all its segments. We drop such points one at a time, starting with the largest weight.',
    chapter: 'result',
    Content: RedundantPart,
  },
  improved: {
    title: 'Beyond the paper: 1/(e − 1) with weights',
    lead: "**This argument is hitseg's own. It is not in the paper, and has not been peer reviewed.** [Its lesson](#lesson=rain) explains each step.",
    chapter: 'lp',
    Content: ImprovedPart,
  },
  gap: {
    title: 'The integrality gap',
    lead: 'Comparing with the LP cannot prove an approximation ratio below OPT / LP. Which weights make this gap largest for these points and segments?',
    chapter: 'lp',
    Content: WorstWeights,
  },
};
