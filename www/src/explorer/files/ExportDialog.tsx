import { useSignalEffect } from '@preact/signals';
import { Copy } from 'lucide';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { drawingVersion, run, runVersion } from '../../state/facts.ts';
import { step } from '../../state/playback.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Icon } from '../../ui/Icon.tsx';
import { download } from './download.ts';
import { choices, type FigureChoices, paintFigure, png } from './figure.ts';
import { FIGURES, type Offer, WHOLE_RUN } from './offers.ts';

type Size = [string, FigureChoices['size']];
type Switch = ['strip' | 'legend' | 'gauges' | 'dark', string];

const SIZES: Size[] = [
  ['For a paper: 12 cm, with 10-point type', 'paper'],
  ['As on the screen', 'screen'],
  ['Page width, 16 × 12 cm', [605, 454]],
  ['Square, 16 × 16 cm', [605, 605]],
  ['Slide, 4:3', [800, 600]],
  ['Slide, 16:9', [1120, 630]],
];
const SWITCHES: Switch[] = [
  ['strip', "A line's intervals, or a block's table"],
  ['legend', 'The legend'],
  ['gauges', "Each line's shift"],
  ['dark', 'Dark background'],
];

/** Every export, with a preview of the figure and the choices that all its formats follow. */
export function ExportDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const preview = useRef<HTMLCanvasElement>(null);
  const [copied, setCopied] = useState('');
  useSignalEffect((): void => {
    drawingVersion.value;
    runVersion.value;
    paintFigure(preview.current as HTMLCanvasElement, Math.max(2, devicePixelRatio));
  });
  const choose = (changes: Partial<FigureChoices>): void => {
    choices.value = { ...choices.value, ...changes };
    setCopied('');
  };
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.write([new ClipboardItem({ 'image/png': png() })]);
      setCopied('Copied.');
    } catch {
      setCopied('The browser blocks the clipboard. Save the PNG instead.');
    }
  };
  const offered = ({ format, label, hint, needsRun, needsStep }: Offer): JSX.Element => {
    const save = (): void => {
      // Progress, warnings and errors would be behind the dialog.
      onClose();
      download(format);
    };
    const isLacking = (needsRun && !run.value) || (needsStep && step.value === 0);
    return (
      <button
        key={format}
        type="button"
        aria-label={label}
        aria-description={hint}
        disabled={isLacking}
        onClick={save}
      >
        {label} <small>{hint}</small>
      </button>
    );
  };
  return (
    <Dialog title="Export" wide onClose={onClose}>
      <div class="figure-export">
        <div class="figure-preview" role="img" aria-label="A preview of the figure">
          <canvas ref={preview} />
        </div>
        <div class="stack">
          <h3>A figure of this step</h3>
          <label class="field">
            Size
            <select
              value={SIZES.findIndex(([, size]: Size): boolean => size === choices.value.size)}
              onChange={({ target }: Event): void =>
                choose({ size: SIZES[(target as HTMLSelectElement).selectedIndex][1] })
              }
            >
              {SIZES.map(
                ([label]: Size, index: number): JSX.Element => (
                  <option key={label} value={index}>
                    {label}
                  </option>
                ),
              )}
            </select>
          </label>
          {SWITCHES.map(
            ([key, label]: Switch): JSX.Element => (
              <label key={key} class="row">
                <input
                  type="checkbox"
                  checked={choices.value[key]}
                  onChange={(): void => choose({ [key]: !choices.value[key] })}
                />
                {label}
              </label>
            ),
          )}
          <div class="export-formats">{FIGURES.map(offered)}</div>
          <button type="button" onClick={copy}>
            <Icon of={Copy} />
            Copy the picture
          </button>
          <p role="status" class="muted">
            {copied}
          </p>
        </div>
        <section class="stack export-whole">
          <h3>The whole run, and its data</h3>
          <div class="export-formats">{WHOLE_RUN.map(offered)}</div>
        </section>
      </div>
    </Dialog>
  );
}
