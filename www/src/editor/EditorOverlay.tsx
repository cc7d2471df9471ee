import { Maximize, ZoomIn, ZoomOut } from 'lucide';
import type { ComponentType, JSX } from 'preact';
import { explorer } from '../state/engine.ts';
import { drawing, obstacle, runVersion } from '../state/facts.ts';
import { camera, canEdit, stageSize, view, viewOverride, zoomTo } from '../state/view.ts';
import { IconButton } from '../ui/Icon.tsx';
import { lazy } from '../ui/lazy.tsx';
import { Inspector } from './Inspector.tsx';
import { ZOOM_STEP, zoomBy } from './navigate.ts';
import { ObstacleCard } from './Obstacle.tsx';
import { Toolbar } from './Toolbar.tsx';
import { helpOpen } from './tools.ts';
import './editor.css';

const HelpSheet = lazy(
  async (): Promise<ComponentType> => (await import('./HelpSheet.tsx')).HelpSheet,
);

/** Everything that floats over the drawing. It ends where the shelf begins. */
export function EditorOverlay(): JSX.Element {
  for (const cause of [stageSize, runVersion, viewOverride]) cause.value;
  return (
    <div class="overlay" style={{ height: `${explorer.drawingHeight(view.peek())}px` }}>
      {canEdit.value && <Toolbar />}
      {canEdit.value && <Invitation />}
      <div class="overlay-foot">
        {obstacle.value && <ObstacleCard {...obstacle.value} />}
        {canEdit.value && <Inspector />}
      </div>
      <Zoom />
      {helpOpen.value && <HelpSheet />}
    </div>
  );
}

function Invitation(): JSX.Element | null {
  const { points, segments } = drawing.value;
  if (segments > 0) return null;
  return (
    <p class={points === 0 ? 'invitation first' : 'invitation'}>
      {points === 0
        ? 'Click or tap to place a few points. Or drop a file here.'
        : 'Now take the Segment tool (S) and drag across some points.'}
    </p>
  );
}

function Zoom(): JSX.Element {
  return (
    <div class="zoom">
      {camera.value && (
        <IconButton icon={Maximize} label="Fit" shortcut="F" onClick={(): void => zoomTo()} />
      )}
      <IconButton
        icon={ZoomIn}
        label="Zoom in"
        shortcut="+"
        onClick={(): void => zoomBy(ZOOM_STEP)}
      />
      <IconButton
        icon={ZoomOut}
        label="Zoom out"
        shortcut="−"
        onClick={(): void => zoomBy(1 / ZOOM_STEP)}
      />
    </div>
  );
}
