import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Explanation, Mark } from '../../../../wasm/hitseg.js';
import { useMarks } from '../../../ui/hooks.ts';
import { onPoints, onSegments } from '../../../ui/marks.ts';
import { runCommand } from '../../editor/commands.ts';
import { dismissExplanation, explanation } from './change.ts';
import '../gallery.css';

function marksOf({ ringPoints, ringSegments, changedPoints, newSegments }: Explanation): Mark[] {
  return [
    onSegments('glow', 'block', ringSegments),
    onPoints('glow', 'block', ringPoints),
    onPoints('ring', 'accent', changedPoints),
    onSegments('label', 'accent', newSegments, 'new'),
  ];
}

function undo(): void {
  runCommand('undo');
}

/** What "Make it fractional" changed, and why that works. */
export function OddCycle(): JSX.Element | null {
  const told = explanation.value;
  const notice = useRef<HTMLElement>(null);
  useMarks(
    'odd-cycle',
    useMemo((): Mark[] => (told ? marksOf(told) : []), [told]),
  );
  // The button that had the focus went with the integral LP.
  useLayoutEffect((): void => notice.current?.focus(), [told]);
  if (!told) return null;
  return (
    <section
      ref={notice}
      class="notice good stack what-changed"
      aria-label="What changed"
      tabIndex={-1}
    >
      <h3>Now the LP is fractional</h3>
      <ul>
        {told.changes.map(
          (change: string): JSX.Element => (
            <li key={change}>{change}</li>
          ),
        )}
      </ul>
      <p>
        {told.why} <strong>{told.outcome}</strong>
      </p>
      <div class="row">
        <button type="button" onClick={dismissExplanation}>
          Keep it
        </button>
        <button type="button" onClick={undo}>
          Undo the change
        </button>
      </div>
    </section>
  );
}
