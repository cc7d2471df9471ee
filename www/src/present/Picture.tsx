// The picture alone, as a figure in somebody's notes. It neither pans nor zooms, so the page round it scrolls.
import { Pause, Play } from 'lucide';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { keepPainted } from '../explorer/stage/painting.ts';
import { followPointer } from '../explorer/stage/pointer.ts';
import { SolveStatus } from '../explorer/stage/SolveStatus.tsx';
import { explorer } from '../state/engine.ts';
import { drawing, run } from '../state/facts.ts';
import { playing, step, togglePlay } from '../state/playback.ts';
import { status } from '../state/solving.ts';
import { covered } from '../state/view.ts';
import { IconButton } from '../ui/Icon.tsx';
import './picture.css';

/** In pixels: the corner that the play button takes. */
const CORNER = 28;

export function Picture(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect((): (() => void) => {
    const element = canvas.current as HTMLCanvasElement;
    covered.value = [0, 0, CORNER, CORNER];
    const stops = [keepPainted(element), followPointer(element)];
    return (): void => {
      for (const stop of stops) stop();
    };
  }, []);
  const shown = [drawing.value.title, run.value && explorer.narrate(step.value).title];
  return (
    <div
      class="stage picture"
      data-status={status.value.kind}
      style={{ '--corner': `${CORNER}px` }}
    >
      <div class="sheet">
        <canvas
          ref={canvas}
          data-testid="drawing"
          role="img"
          aria-label={shown.filter(Boolean).join(': ') || 'A drawing'}
        />
        {run.value && (
          <IconButton
            icon={playing.value ? Pause : Play}
            label={playing.value ? 'Pause' : 'Play'}
            onClick={togglePlay}
          />
        )}
        <SolveStatus />
      </div>
    </div>
  );
}
