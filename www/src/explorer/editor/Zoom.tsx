import { Maximize, ZoomIn, ZoomOut } from 'lucide';
import type { JSX } from 'preact';
import { camera, zoomTo } from '../../state/view.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { ZOOM_STEP, zoomBy } from './navigate.ts';

export function Zoom(): JSX.Element {
  return (
    <div class="zoom">
      <IconButton
        icon={Maximize}
        label="Fit"
        shortcut="F"
        onClick={(): void => zoomTo()}
        disabled={!camera.value}
      />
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
