import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { display } from '../../state/activity.ts';
import { explorer } from '../../state/engine.ts';
import { drawing, runVersion } from '../../state/facts.ts';
import { canEdit, may } from '../../state/permissions.ts';
import { step } from '../../state/playback.ts';
import { status } from '../../state/solving.ts';
import { stageSize, view, viewOverride } from '../../state/view.ts';
import { count } from '../../ui/numbers.ts';
import { attachEditing } from '../editor/attach.ts';
import { EditorOverlay } from '../editor/EditorOverlay.tsx';
import { Toolbar } from '../editor/Toolbar.tsx';
import { keepPainted } from './painting.ts';
import { followPointer } from './pointer.ts';
import { SolveStatus } from './SolveStatus.tsx';
import { Tooltip } from './Tooltip.tsx';
import './stage.css';

const width = computed((): number => stageSize.value.width);

/** What the drawing needs at this width. While it can be edited, it takes all that it is given. */
const naturalHeight = computed((): string | undefined => {
  for (const cause of [width, runVersion, viewOverride]) cause.value;
  if (canEdit.value) return undefined;
  return `${explorer.naturalHeight({ ...view.peek(), time: step.value, heldBand: undefined })}px`;
});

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
  const listed = display.value === 'explore' ? ' The Table tab lists them.' : '';
  return (
    <div
      class="stage"
      data-editable={may.editDrawing.value}
      data-status={status.value.kind}
      style={{ '--natural-height': naturalHeight.value }}
    >
      <Toolbar />
      <div class="sheet">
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
    </div>
  );
}
