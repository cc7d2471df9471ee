import type { JSX } from 'preact';
import { origin } from '../../state/actions.ts';
import { display, FIRST_EXAMPLE } from '../../state/activity.ts';
import { drawing, run } from '../../state/facts.ts';
import { count } from '../../ui/numbers.ts';
import { Notes } from '../editor/Notes.tsx';
import { newDrawing } from '../files/open.ts';

/** The panel before playback begins: the problem, and what this drawing is. */
export function Introduction(): JSX.Element {
  const { points, segments, unweighted } = drawing.value;
  return (
    <div class="stack introduction">
      <p class="lead">
        {unweighted ? 'We want the smallest' : 'Each point has a weight. We want the cheapest'} set
        of points that touches every segment.
      </p>
      {run.value && <p>Press Play to watch an algorithm find a good one.</p>}
      <Notes />
      <small>
        {count(points, 'point')}, {count(segments, 'segment')}
      </small>
      {display.value === 'explore' && origin.value.name === FIRST_EXAMPLE && <WaysOn />}
    </div>
  );
}

function WaysOn(): JSX.Element {
  return (
    <small>
      The algorithm is by Raman, Sarkar and Yadav (arXiv:2605.14499). Try it on{' '}
      <button type="button" class="link" onClick={newDrawing}>
        a drawing of your own
      </button>
      .
    </small>
  );
}
