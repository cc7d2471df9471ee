import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Spot } from '../explorer/editor/navigate.ts';
import { origin } from '../state/actions.ts';
import { view } from '../state/view.ts';
import { clearInk, followPointer, laser, pointer, type Stroke, spotsOf, strokes } from './ink.ts';

/** It goes to its first spot twice, so that a tap leaves a dot. */
function pathThrough(spots: Spot[]): string {
  return spots.length > 0 ? `M${spots[0]}L${spots.join(' ')}` : '';
}

export function InkLayer(): JSX.Element {
  const held = pointer.value;
  useLayoutEffect((): (() => void) | undefined => {
    if (!held) return;
    const listening = new AbortController();
    const { dataset } = document.documentElement;
    followPointer(held, listening.signal);
    dataset.pointer = held;
    return (): void => {
      listening.abort();
      delete dataset.pointer;
    };
  }, [held]);
  // Each screen of a lesson opens its drawing anew, and so begins clean.
  useLayoutEffect((): (() => void) => clearInk, [origin.value]);
  const dot = laser.value.at(-1);
  return (
    <svg class="ink" aria-hidden="true">
      {strokes.value.length > 0 && <Strokes />}
      {dot && <path class="trail" d={pathThrough(laser.value)} />}
      {dot && <circle data-testid="laser" cx={dot[0]} cy={dot[1]} />}
    </svg>
  );
}

function Strokes(): JSX.Element {
  const [, setScroll] = useState<Event>();
  useLayoutEffect((): (() => void) => {
    addEventListener('scroll', setScroll, { capture: true });
    return (): void => removeEventListener('scroll', setScroll, { capture: true });
  }, []);
  // It changes with the camera and with the layout.
  view.value;
  return (
    <g data-testid="ink">
      {strokes.value.map(
        (stroke: Stroke, at: number): JSX.Element => (
          <path key={at} d={pathThrough(spotsOf(stroke))} />
        ),
      )}
    </g>
  );
}
