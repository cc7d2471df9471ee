// "Find the worst weights": the search, the removal of the idle points, and the certificate.
import { type Signal, signal } from '@preact/signals';
import type { Progress, WorstWeights } from '../../../../wasm/hitseg.js';
import { explorer } from '../../../state/engine.ts';
import { drawing } from '../../../state/facts.ts';
import { saveFile } from '../../files/download.ts';
import { SearchedChange } from '../searched-change.ts';

export interface Report {
  found: WorstWeights;
  /** What was last done to the drawing. */
  change: 'none' | 'weights' | 'removal';
  /** Whether the change also dropped given masses. */
  hadMasses: boolean;
}

export const worstWeights: SearchedChange<Report> = new SearchedChange();
export const progress: Signal<Progress | undefined> = signal(undefined);

export function findWorstWeights(): Promise<void> {
  return worstWeights.search(async (lane, open) => {
    progress.value = undefined;
    const found = await lane.call('worstWeights', [open], (latest: Progress) => {
      progress.value = latest;
    });
    const hadMasses = drawing.peek().givenMasses;
    const isChanged = found.hasGap && worstWeights.take(found.drawing);
    worstWeights.tell({ found, change: isChanged ? 'weights' : 'none', hadMasses });
  });
}

export function removeIdlePoints(report: Report): void {
  worstWeights.take(report.found.trimmed);
  worstWeights.tell({ ...report, change: 'removal' });
}

export function downloadCertificate(): Promise<boolean> {
  const open = explorer.save(0);
  return saveFile(drawing.peek().title, '-certificate.tex', 'application/x-tex', (lane) =>
    lane.call('ratioCertificate', [open]),
  );
}
