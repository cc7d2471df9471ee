import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Mark } from '../../../../wasm/hitseg.js';
import { drawing } from '../../../state/facts.ts';
import { may } from '../../../state/permissions.ts';
import { useMarks } from '../../../ui/hooks.ts';
import { onPoints } from '../../../ui/marks.ts';
import { count, formatNumber } from '../../../ui/numbers.ts';
import { useSubject } from '../../../ui/subject.ts';
import { Working } from '../../../ui/Working.tsx';
import { runCommand } from '../../editor/commands.ts';
import {
  downloadCertificate,
  findWorstWeights,
  progress,
  type Report,
  removeIdlePoints,
  worstWeights,
} from './change.ts';
import '../gallery.css';

/** The search for the weights with the largest OPT / LP, and the certificate of any ratio. */
export function WorstWeights(): JSX.Element | null {
  if (!useSubject().isOnCanvas) return null;
  const report = worstWeights.report.value;
  if (worstWeights.searching.value) {
    return <Working label="Searching" progress={progress.value} onCancel={worstWeights.cancel} />;
  }
  const { segments, empty } = drawing.value;
  const isUnsolvable = segments === 0 || empty > 0;
  return (
    <>
      {report && <Found report={report} />}
      <div class="row">
        {may.editDrawing.value && !report && (
          <button type="button" class="primary" disabled={isUnsolvable} onClick={findWorstWeights}>
            Find the worst weights
          </button>
        )}
        <button
          type="button"
          title="A LaTeX document with the exact solutions behind this drawing's OPT / LP"
          disabled={isUnsolvable}
          onClick={downloadCertificate}
        >
          Export a certificate
        </button>
      </div>
    </>
  );
}

function marksOf({ found: { idle }, change }: Report): Mark[] {
  if (idle.length === 0 || change === 'removal') return [];
  const all = Array.from({ length: drawing.peek().points }, (_, point) => point);
  const needed = all.filter((point) => !idle.includes(point));
  return [onPoints('glow', 'block', needed)];
}

function changeInWords({ found, change, hadMasses }: Report): string {
  if (change === 'none') return 'The weights are unchanged.';
  if (change === 'removal') {
    return `Removed ${count(found.idle.length, 'point')}, and the segments that a point of weight 0 hit. That cannot lower the ratio.`;
  }
  const before = found.ownRatio ? `The old weights gave ${formatNumber(found.ownRatio, 4)}.` : '';
  return hadMasses ? `${before} The given masses were dropped.` : before;
}

function Found({ report }: { report: Report }): JSX.Element {
  const { hasGap, lp, optimum, ratio, exactRatio, certainty, isLargest, idle } = report.found;
  const notice = useRef<HTMLElement>(null);
  useMarks(
    'worst-weights',
    useMemo(() => marksOf(report), [report]),
  );
  // The button that had the focus is gone.
  useLayoutEffect(() => notice.current?.focus({ preventScroll: true }), [report]);
  const isRemoved = report.change === 'removal';
  const mayRemove = idle.length > 0 && !isRemoved;
  const exactly = exactRatio ? `${exactRatio}, or ` : '';
  return (
    <section
      ref={notice}
      class={`notice stack what-changed ${hasGap ? 'good' : ''}`}
      aria-label="The worst weights"
      data-testid="worst-weights"
      tabIndex={-1}
    >
      <h3>
        {hasGap
          ? `OPT / LP ${isRemoved && !isLargest ? '≥' : '='} ${exactly}${formatNumber(ratio, 4)}`
          : 'No gap was found'}
      </h3>
      <p>
        {hasGap &&
          !isRemoved &&
          `Here OPT = ${formatNumber(optimum)} and LP = ${formatNumber(lp)}. `}
        {changeInWords(report)} {certainty}
      </p>
      {!hasGap && <p>A gap needs a cycle of segments, such as one through five points.</p>}
      {mayRemove && <p>Only the highlighted points play a part in this gap.</p>}
      {may.editDrawing.value && (mayRemove || report.change !== 'none') && (
        <div class="row">
          {mayRemove && (
            <button type="button" onClick={() => removeIdlePoints(report)}>
              Remove the other {idle.length === 1 ? 'point' : count(idle.length, 'point')}
            </button>
          )}
          {report.change !== 'none' && (
            <button type="button" onClick={() => runCommand('undo')}>
              Undo the change
            </button>
          )}
        </div>
      )}
    </section>
  );
}
