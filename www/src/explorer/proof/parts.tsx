// The pieces of the analysis. The Proof tab lists them, and a lesson can show one.
import type { ComponentType, JSX } from 'preact';
import { run } from '../../state/facts.ts';
import { BlockControls } from '../playback/CloseUp.tsx';
import { CoinsPart } from './CoinsPart.tsx';
import { LedgerPart } from './LedgerPart.tsx';
import { PricesPart } from './PricesPart.tsx';
import { RoundingsPart } from './RoundingsPart.tsx';
import { SharedShiftPart } from './SharedShiftPart.tsx';
import { FloorsPart, WholeLinePart } from './SharperPart.tsx';
import { HeavyPart, TailsPart } from './TailsPart.tsx';
import './analysis.css';

const tex = String.raw;

export interface Part {
  title: string;
  /** Opens it in the Proof tab. A lesson has its own words. */
  lead?: string;
  /** The chapter of playback that it is best seen at. */
  chapter?: 'lp' | 'blocks';
  Content: ComponentType;
}

function TablePart(): JSX.Element {
  if (!run.value?.blocks)
    return <p>This run has no block. Try new shifts, or a rounding method.</p>;
  return (
    <div class="stack close-up">
      <BlockControls />
    </div>
  );
}

/** By their `part` in the address. */
export const PARTS: Record<string, Part> = {
  ledger: { title: 'The sum', Content: LedgerPart },
  prices: { title: 'The LP is a lower bound', chapter: 'lp', Content: PricesPart },
  roundings: {
    title: 'Phase I costs the LP, on average',
    lead: 'Each point is picked with the chance of its mass. Round the same masses again and again to see that, and what the repairs add.',
    Content: RoundingsPart,
  },
  table: {
    title: 'A repair costs no more than its block',
    lead: tex`A block is one line, where the LP has no gap: its cheapest repair costs at most $\sum w(p)\,x_p$ over its points. A dynamic program finds it.`,
    chapter: 'blocks',
    Content: TablePart,
  },
  tails: {
    title: 'Long unpicked runs are rare',
    lead: tex`**Lemma 2.4.** The points of a column are in different rows, so they are picked independently. A run of mass $t$ survives with chance $\prod(1-x_i) \le e^{-t}$.`,
    chapter: 'blocks',
    Content: TailsPart,
  },
  heavy: {
    title: 'A block is heavy with chance 2/e at most',
    lead: tex`A point pays $w(p)\,x_p$ towards the repair only if $A_p$ holds: it is unpicked, and its block has mass 1 or more.`,
    chapter: 'blocks',
    Content: HeavyPart,
  },
  floors: {
    title: 'Equal weights: 1/(e − 1)',
    lead: tex`With equal weights a block needs only $\lfloor\text{mass}\rfloor$ points. The expected floor of a run is a sum of tails, at most $e^{-1} + e^{-2} + \dots = \tfrac1{e-1}$.`,
    chapter: 'blocks',
    Content: FloorsPart,
  },
  line: {
    title: 'Whole lines: 1/e',
    lead: 'A whole line holds mass 1 or more, and needs repair only if Phase I misses every one of its points.',
    chapter: 'blocks',
    Content: WholeLinePart,
  },
  coins: {
    title: 'What if each point tossed a coin?',
    lead: 'Each point is still picked with the chance of its mass, but on its own. Watch the segments that the lattice is there to hit.',
    Content: CoinsPart,
  },
  shared: {
    title: 'What if all lines shared one shift?',
    lead: 'Every row is still hit, and every point is still picked with the chance of its mass. But the points of a column are no longer independent.',
    Content: SharedShiftPart,
  },
};
