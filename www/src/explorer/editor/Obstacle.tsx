import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Command, Mark, Obstacle } from '../../../wasm/hitseg.js';
import { explorer } from '../../state/engine.ts';
import { drawing } from '../../state/facts.ts';
import { camera, view } from '../../state/view.ts';
import { useMarks } from '../../ui/hooks.ts';
import { onPoints, onSegments } from '../../ui/marks.ts';
import { runCommand } from './commands.ts';

/** Up to this many points, whatever is marked can be seen without a search. */
const MOST_AT_A_GLANCE = 100;

function marksOf({ marked, missed }: Obstacle): Mark[] {
  const segments = marked.map(
    ([segment, tag]: [number, string]): Mark => onSegments('solid', 'bad', [segment], tag),
  );
  return [...segments, onPoints('ring', 'bad', missed)];
}

/** Why the drawing cannot be solved as it stands, and the ways to mend it. */
export function ObstacleCard(found: Obstacle): JSX.Element {
  const { lack, text, marked, missed } = found;
  useMarks(
    'obstacle',
    useMemo((): Mark[] => marksOf(found), [marked]),
  );
  const offer = (label: string, command: Command): JSX.Element => (
    <button type="button" onClick={(): void => runCommand(command)}>
      {label}
    </button>
  );
  const show = (): void => {
    camera.value = explorer.cameraOn(view.value, { kind: 'segment', index: marked[0][0] });
  };
  return (
    <div class="card obstacle">
      <p role="status" data-testid="problem">
        {text}
      </p>
      {missed.length > 0 && offer('Snap to the point', 'snap-near-misses')}
      {lack === 'point' &&
        offer(
          drawing.value.empty > 1 ? 'Add a point to each' : 'Add a point',
          'fill-empty-segments',
        )}
      {lack === 'point' &&
        drawing.value.empty > 1 &&
        offer('Add points at crossings', 'points-at-crossings')}
      {lack === 'mass' && offer('Add the missing mass', 'top-up-masses')}
      {lack === 'mass' && offer("Use the LP's masses", 'clear-masses')}
      {drawing.value.points > MOST_AT_A_GLANCE && (
        <button type="button" onClick={show}>
          Show it
        </button>
      )}
    </div>
  );
}
