import type { JSX } from 'preact';
import { useContext, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Mark, Target } from '../../../../wasm/hitseg.js';
import { hovers, useMarks, usePicker } from '../../../ui/hooks.ts';
import { onPoints } from '../../../ui/marks.ts';
import { LabellingContext, labelled, pointNames } from './naming.ts';

/** Past this many points a list of buttons is no help. */
const MOST_LISTED = 60;

export interface Request {
  prompt: string;
  /** Whether several points may be chosen. */
  isMany?: boolean;
  /** The only ones that will do. */
  among?: number[];
  /** Gets their names, once the drawing knows them by those. */
  use: (names: string[]) => void;
}

/** Asks the author to point at points. */
export function Pointing({ request, onEnd }: { request: Request; onEnd: () => void }): JSX.Element {
  const { prompt, isMany, among, use } = request;
  const [chosen, setChosen] = useState<number[]>([]);
  const [isRefused, setRefused] = useState(false);
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect((): void => box.current?.scrollIntoView({ block: 'nearest' }), []);
  const labelling = useContext(LabellingContext);
  const finish = (points: number[]): void => {
    onEnd();
    labelled(points, labelling).then(use);
  };
  const toggle = (point: number): void => {
    setRefused(!!among && !among.includes(point));
    if (among && !among.includes(point)) return;
    if (!isMany) finish([point]);
    else if (chosen.includes(point)) setChosen(chosen.toSpliced(chosen.indexOf(point), 1));
    else setChosen([...chosen, point]);
  };
  usePicker({ kinds: ['point'], pick: ({ index }: Target): void => toggle(index) });
  const marks = (): Mark[] => [onPoints('ring', 'accent', among ?? chosen)];
  useMarks('pointing', useMemo(marks, [chosen, request]));
  const names = pointNames();
  const listed = among ?? [...names.keys()];
  const chip = (index: number): JSX.Element => (
    <button
      key={index}
      type="button"
      class="chip"
      aria-pressed={chosen.includes(index)}
      onClick={(): void => toggle(index)}
      {...hovers({ kind: 'point', index })}
    >
      {names[index]}
    </button>
  );
  return (
    <div ref={box} class="notice stack pointing">
      <p role="status">
        <strong>{prompt}</strong>{' '}
        {isRefused && 'That point does not fit here. Choose a circled one.'}
      </p>
      {listed.length <= MOST_LISTED && <div class="chips toggles">{listed.map(chip)}</div>}
      <div class="row">
        {isMany && (
          <button
            type="button"
            class="primary"
            disabled={chosen.length === 0}
            onClick={(): void => finish(chosen)}
          >
            Use these
          </button>
        )}
        <button type="button" onClick={onEnd}>
          Cancel
        </button>
      </div>
    </div>
  );
}
