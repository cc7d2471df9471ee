import type { ComponentType, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { drawing, obstacle } from '../../state/facts.ts';
import { canEdit } from '../../state/permissions.ts';
import { bandHeight, camera, covered, zoomTo } from '../../state/view.ts';
import { lazy } from '../../ui/lazy.tsx';
import { Inspector } from './Inspector.tsx';
import { ObstacleCard } from './Obstacle.tsx';
import { helpOpen } from './tools.ts';
import './editor.css';

const HelpSheet = lazy(
  async (): Promise<ComponentType> => (await import('./HelpSheet.tsx')).HelpSheet,
);

/** Everything that floats over the drawing. */
export function EditorOverlay(): JSX.Element {
  const foot = useRef<HTMLDivElement>(null);
  useLayoutEffect((): (() => void) => keepLabelsClearOf(foot.current as HTMLElement), []);
  return (
    <>
      <Overlay />
      <div class="overlay-foot" ref={foot}>
        {obstacle.value && <ObstacleCard {...obstacle.value} />}
        {canEdit.value && <Inspector />}
        {camera.value && (
          <button type="button" class="chip refit" onClick={(): void => zoomTo()}>
            Show the whole drawing
          </button>
        )}
      </div>
      {helpOpen.value && <HelpSheet />}
    </>
  );
}

/** It ends where the band begins. */
function Overlay(): JSX.Element {
  return (
    <div class="overlay" style={{ bottom: `${bandHeight.value}px` }}>
      {canEdit.value && <Invitation />}
    </div>
  );
}

function keepLabelsClearOf(control: HTMLElement): () => void {
  const resizes = new ResizeObserver((): void => {
    const { offsetLeft: left, offsetTop: top, offsetWidth, offsetHeight } = control;
    covered.value = offsetHeight > 0 ? [left, top, left + offsetWidth, top + offsetHeight] : [];
  });
  for (const element of [control, control.parentElement as Element]) resizes.observe(element);
  return (): void => resizes.disconnect();
}

function Invitation(): JSX.Element | null {
  const { points, segments } = drawing.value;
  if (segments > 0) return null;
  return (
    <p class={points === 0 ? 'invitation first' : 'invitation'}>
      {points === 0
        ? 'Click or tap to place a few points. Or drop a file here.'
        : 'Now drag across some points with the Segment tool (S), or use Join neighbours (J).'}
    </p>
  );
}
