import type { JSX } from 'preact';
import type { Chapter } from '../../../wasm/hitseg.js';
import { chapter, moveTo, stepAt, stepsOf } from '../../state/playback.ts';
import { steer } from './steer.ts';

const NAMES: [Chapter, string][] = [
  ['lp', 'LP'],
  ['shift', 'Shift'],
  ['blocks', 'Blocks'],
  ['repair', 'Repair'],
  ['search', 'Search'],
  ['result', 'Result'],
];

export function Chapters(): JSX.Element {
  const present = NAMES.filter(([key]: [Chapter, string]): boolean => stepsOf(key).length > 0);
  return (
    <nav class="chapters" aria-label="Parts of the algorithm">
      {present.map(
        ([key, name]: [Chapter, string]): JSX.Element => (
          <button
            key={key}
            type="button"
            aria-current={key === chapter.value ? 'step' : undefined}
            onClick={(): void => steer((): void => moveTo(stepAt({ chapter: key, offset: 0 })))}
          >
            {name}
          </button>
        ),
      )}
    </nav>
  );
}
