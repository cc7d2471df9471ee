import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { attachEditing } from '../editor/attach.ts';
import { EditorOverlay } from '../editor/EditorOverlay.tsx';
import { drawing } from '../state/facts.ts';
import { mode } from '../state/params.ts';
import { status } from '../state/solving.ts';
import { count } from '../ui/numbers.ts';
import { keepPainted } from './painting.ts';
import { followPointer } from './pointer.ts';
import { SolveStatus } from './SolveStatus.tsx';
import { Tooltip } from './Tooltip.tsx';
import './stage.css';

export function Stage(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect((): (() => void) => {
    const element = canvas.current as HTMLCanvasElement;
    const stops = [keepPainted(element), followPointer(element), attachEditing(element)];
    return (): void => {
      for (const stop of stops) stop();
    };
  }, []);
  const { points, segments } = drawing.value;
  const listed = mode.value === 'explore' ? ' The Table tab lists them.' : '';
  return (
    <div class="stage" data-status={status.value.kind}>
      <canvas
        ref={canvas}
        data-testid="drawing"
        tabIndex={0}
        aria-label={`A drawing of ${count(points, 'point')} and ${count(segments, 'segment')}.${listed}`}
      />
      <EditorOverlay />
      <SolveStatus />
      <Tooltip />
    </div>
  );
}
