import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Load, Mark, Price, Prices } from '../../../wasm/hitseg.js';
import { useMarks } from '../../ui/hooks.ts';
import { onPoints, onSegments } from '../../ui/marks.ts';
import { count, formatNumber } from '../../ui/numbers.ts';
import { Say } from '../../ui/Rich.tsx';
import { useSubject } from '../../ui/subject.ts';
import type { Lane } from '../../worker/lane.ts';
import { Pending, useJob } from './job.tsx';

function marksOf({ prices, loads }: Prices): Mark[] {
  const tagged = ({ segments, text }: Price): Mark =>
    onSegments('glow', 'accent', segments, `y=${text}`);
  const tight = loads.flatMap(({ point, tight }: Load): number[] => (tight ? [point] : []));
  return [onPoints('ring', 'accent', tight), ...prices.map(tagged)];
}

/** The dual solution, on the drawing. */
export function PricesPart(): JSX.Element {
  const { run } = useSubject();
  const job = useJob(
    (lane: Lane, snapshot: Uint8Array): Promise<Prices> => lane.call('dualPrices', [snapshot]),
  );
  const found = job.result;
  useMarks(
    'prices',
    useMemo((): Mark[] => (found ? marksOf(found) : []), [found]),
  );
  if (!found) return <Pending of={job} />;
  const total = run?.lpExact ?? formatNumber(found.total);
  const verdict = found.meetsMasses
    ? `The masses also cost ${total}, so both the masses and the prices are optimal.`
    : 'The masses cost more, so they may not be optimal.';
  return (
    <div class="stack">
      <Say
        text={String.raw`Each segment has a dual variable $y_s$, called its price. At every point, the prices of the segments through it add up to at most its weight. So no hitting set costs less than the sum of the prices: $$\text{cost} \ge \textstyle\sum_s y_s = ${total}$$`}
      />
      <p data-testid="prices">
        The drawing shows {count(found.priced, 'price')}
        {found.partial && ', or as many as fit'}. At a circled point, the prices add up to exactly
        its weight. Only such points have mass in an optimal solution. {verdict}
      </p>
    </div>
  );
}
