import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Mark, Threshold } from '../../../../wasm/hitseg.js';
import { useMarks } from '../../../ui/hooks.ts';
import { onPoints, onSegments } from '../../../ui/marks.ts';
import { count } from '../../../ui/numbers.ts';
import { Say } from '../../../ui/Rich.tsx';
import { Figures } from '../Figures.tsx';
import { Pending, useJob } from '../job.tsx';

function marksOf({ f, fullest, picked }: Threshold): Mark[] {
  return [
    onSegments('glow', 'accent', fullest, `f = ${f}`),
    onPoints('solid', 'phase-one', picked),
  ];
}

/** What if every point of mass 1/f or more were picked? */
export function ThresholdPart(): JSX.Element {
  const job = useJob((lane, snapshot) => lane.call('roundAtThreshold', [snapshot]));
  const found = job.result;
  useMarks(
    'threshold',
    useMemo(() => (found ? marksOf(found) : []), [found]),
  );
  if (!found) return <Pending of={job} />;
  const { f, pickedCount, cost, guarantee, shifts } = found;
  const expected = shifts.expected?.upper_bound ? 'bound on the expected cost' : 'expected cost';
  return (
    <div class="stack" data-testid="threshold">
      <Say
        text={`Here $f = ${f}$. The threshold picks ${count(pickedCount, 'point')}, which the drawing marks with thick circles.`}
      />
      <Figures
        headings={['cost', 'guarantee']}
        lines={[
          ['Threshold rounding', cost, guarantee],
          [`Random shifts (${expected})`, shifts.expected?.cost, shifts.guarantee],
        ]}
      />
      <Say text="The threshold's approximation ratio is $f$, which grows with the number of points on a segment. The ratio of random shifts does not." />
    </div>
  );
}
