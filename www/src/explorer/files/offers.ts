// The exports that the Export dialog lists.
import type { Format } from './download.ts';

export interface Offer {
  format: Format;
  label: string;
  hint: string;
  needsRun?: boolean;
  /** Whether it shows a step being played, which the problem alone is not. */
  needsStep?: boolean;
}

export const FIGURES: Offer[] = [
  { format: 'svg', label: 'SVG', hint: 'for the web' },
  { format: 'png', label: 'PNG', hint: 'for slides' },
  { format: 'tikz', label: 'TikZ', hint: 'for LaTeX' },
  { format: 'ipe', label: 'Ipe', hint: 'to edit' },
  { format: 'step-gif', label: 'GIF of this step', hint: 'moving, in a loop', needsStep: true },
];

export const WHOLE_RUN: Offer[] = [
  { format: 'gif', label: 'GIF of the run', hint: 'for any slide program', needsRun: true },
  { format: 'beamer', label: 'Beamer slides', hint: 'of every step', needsRun: true },
  { format: 'csv', label: 'Instance as CSV', hint: 'for a spreadsheet' },
  { format: 'result-json', label: 'Result as JSON', hint: 'everything', needsRun: true },
  { format: 'result-csv', label: 'Result as CSV', hint: 'one row for each point', needsRun: true },
  { format: 'lp', label: 'LP text', hint: 'for HiGHS, Gurobi' },
  { format: 'ilp', label: 'Integer program', hint: 'the LP with 0–1 variables' },
];
