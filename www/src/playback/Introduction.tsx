import { Play } from 'lucide';
import type { JSX } from 'preact';
import { drawing, run } from '../state/facts.ts';
import { play } from '../state/playback.ts';
import { Icon } from '../ui/Icon.tsx';
import { count } from '../ui/numbers.ts';

/** The panel before playback begins: what this is, and the way in. */
export function Introduction(): JSX.Element {
  const { title, notes, points, segments, unweighted } = drawing.value;
  return (
    <div class="stack introduction">
      <p class="lead">
        Pick the {unweighted ? 'fewest' : 'cheapest'} points that hit every segment.
      </p>
      <div>
        <h2>{title || 'Your drawing'}</h2>
        <small>
          {count(points, 'point')}, {count(segments, 'segment')}
        </small>
      </div>
      {notes && <p class="notes">{notes}</p>}
      {run.value && (
        <button type="button" class="watch" onClick={(): void => play()}>
          <Icon of={Play} />
          Watch the algorithm
        </button>
      )}
    </div>
  );
}
