// The drawing for keyboards and screen readers: all that the canvas shows and edits, as text.
import type { JSX } from 'preact';
import { drawing } from '../../state/facts.ts';
import { Description } from './Description.tsx';
import { ItemTable } from './ItemTable.tsx';
import './table.css';

export function TableTab(): JSX.Element {
  const { points, segments } = drawing.value;
  return (
    <div class="stack table-tab">
      <Description />
      <ItemTable kind="point" total={points} />
      <ItemTable kind="segment" total={segments} />
    </div>
  );
}
