import { Maximize, ZoomIn, ZoomOut } from 'lucide';
import type { JSX } from 'preact';
import { hasMovedCamera } from '../../state/first-screen.ts';
import { camera, crop, zoomTo } from '../../state/view.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { Reserved } from '../../ui/Reserved.tsx';
import { ZOOM_STEP, zoomBy } from './navigate.ts';

export function Zoom(): JSX.Element {
  const isCropped = crop.value.length > 0;
  return (
    <div class="zoom">
      <Reserved until={hasMovedCamera.value || isCropped}>
        <IconButton
          icon={Maximize}
          label="Fit"
          shortcut="F"
          onClick={(): void => zoomTo()}
          disabled={!camera.value && !isCropped}
        />
        <IconButton
          icon={ZoomOut}
          label="Zoom out"
          shortcut="−"
          onClick={(): void => zoomBy(1 / ZOOM_STEP)}
        />
      </Reserved>
      <IconButton
        icon={ZoomIn}
        label="Zoom in"
        shortcut="+"
        onClick={(): void => zoomBy(ZOOM_STEP)}
      />
    </div>
  );
}
