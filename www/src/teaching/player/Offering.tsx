import type { JSX } from 'preact';
import { Tick } from '../../ui/Tick.tsx';
import type { Offers } from '../format/lesson.ts';

export function Offering(props: Offers & { change: (to: Partial<Offers>) => void }): JSX.Element {
  const { hints, solutions, change } = props;
  return (
    <div class="ticks">
      <Tick isOn={hints} onChange={(isOn: boolean): void => change({ hints: isOn })}>
        Offer hints <small>(say whether an answer is right, and why not)</small>
      </Tick>
      {!hints && (
        <small>
          In a run by hand, a wrong step is still rejected, because the next step depends on it.
        </small>
      )}
      <Tick isOn={solutions} onChange={(isOn: boolean): void => change({ solutions: isOn })}>
        Offer the solution
      </Tick>
    </div>
  );
}
