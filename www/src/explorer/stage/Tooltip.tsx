import type { JSX } from 'preact';
import { explorer } from '../../state/engine.ts';
import { may } from '../../state/permissions.ts';
import { hover, pickable } from '../../state/pointing.ts';
import { stageSize, view } from '../../state/view.ts';
import { pointerAt } from './pointer.ts';

const GAP = 18;

/** Describes what the pointer is over, unless that could give an answer away. */
export function Tooltip(): JSX.Element | null {
  const [at, target] = [pointerAt.value, hover.value];
  if (!at || !target || pickable.value || view.value.conceal || !may.inspectRun.value) return null;
  const text = explorer.describe(target);
  if (!text) return null;
  const [x, y] = at;
  const { width, height } = stageSize.value;
  const style = {
    ...(x < width / 2 ? { left: `${x + GAP}px` } : { right: `${width - x + GAP}px` }),
    ...(y < height / 2 ? { top: `${y + GAP}px` } : { bottom: `${height - y + GAP}px` }),
  };
  return (
    <div class="tooltip" role="tooltip" style={style}>
      {text}
    </div>
  );
}
