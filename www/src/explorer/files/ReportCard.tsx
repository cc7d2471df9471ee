import { X } from 'lucide';
import type { JSX } from 'preact';
import type { PageSummary, ReadOptions } from '../../../wasm/hitseg.js';
import { IconButton } from '../../ui/Icon.tsx';
import { runCommand } from '../editor/commands.ts';
import { openSource, question, type Report, report } from './open.ts';
import { nameOf, sentence, withOptions } from './source.ts';

type Choice = [value: string, text: string];

const CODE_PAGES = Object.entries({
  'windows-1252': 'Western European',
  macintosh: 'Western European, Mac',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  'windows-1258': 'Vietnamese',
  'windows-874': 'Thai',
  shift_jis: 'Japanese',
  gbk: 'Chinese, simplified',
  big5: 'Chinese, traditional',
  'euc-kr': 'Korean',
}).map(([name, script]: [string, string]): Choice => [name, `${script} (${name})`]);

/** What was skipped or assumed in the files that are open, and the other ways to read them. */
export function FileReport(): JSX.Element {
  return <div aria-live="polite">{report.value && <ReportCard {...report.value} />}</div>;
}

function ReportCard({ source, reading }: Report): JSX.Element {
  const { warnings, pages, pageAndView, tables, sheets, hasGaps, assumedCodePage } = reading;
  const [page = 1, view = 1] = pageAndView ?? [];
  const dismiss = (): void => {
    report.value = undefined;
  };
  const chooseColumns = (): void => {
    question.value = { source };
  };
  const snap = (): void => {
    runCommand('close-gaps');
    // The warning of gaps is the last.
    const rest = { ...reading, warnings: warnings.slice(0, -1), hasGaps: false };
    report.value = rest.warnings.length > 0 ? { source, reading: rest } : undefined;
  };
  const readAgain = (options: ReadOptions): unknown => openSource(withOptions(source, options));
  return (
    <div class="file-report" data-testid="file-report">
      <div class="file-report-head">
        <strong>Opened {nameOf(source)}</strong>
        <IconButton icon={X} label="Dismiss" onClick={dismiss} />
      </div>
      {warnings.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
        <ul tabIndex={0} aria-label="Warnings">
          {warnings.map(
            (warning: string): JSX.Element => (
              <li key={warning}>{sentence(warning, source)}</li>
            ),
          )}
        </ul>
      )}
      <Picker
        label="Page"
        choices={numbered(pages.map(({ title }: PageSummary): string => title))}
        value={String(page)}
        onPick={(picked: string): unknown => readAgain({ page: Number(picked), view: undefined })}
      />
      <Picker
        label="View"
        choices={numbered(pages[page - 1]?.views ?? [])}
        value={String(view)}
        onPick={(picked: string): unknown => readAgain({ page, view: Number(picked) })}
      />
      {(assumedCodePage || source.encoding) && (
        <Picker
          label="Encoding"
          choices={CODE_PAGES}
          value={source.encoding ?? CODE_PAGES[0][0]}
          onPick={(encoding: string): unknown => openSource({ ...source, encoding })}
        />
      )}
      <div class="file-report-offers">
        {hasGaps && (
          <button type="button" class="primary" onClick={snap}>
            Snap
          </button>
        )}
        {tables.length > 0 && (
          <button type="button" onClick={chooseColumns}>
            {sheets.length > 1 ? 'Choose sheets and columns' : 'Choose columns'}
          </button>
        )}
      </div>
    </div>
  );
}

function numbered(names: string[]): Choice[] {
  return names.map((name: string, index: number): Choice => {
    const number = String(index + 1);
    return [number, name ? `${number}: ${name}` : number];
  });
}

interface PickerProps {
  label: string;
  choices: Choice[];
  value: string;
  onPick: (value: string) => unknown;
}

function Picker({ label, choices, value, onPick }: PickerProps): JSX.Element | null {
  if (choices.length < 2) return null;
  const onChange = ({ target }: Event): unknown => onPick((target as HTMLSelectElement).value);
  return (
    <label class="field">
      {label}
      <select value={value} onChange={onChange}>
        {choices.map(
          ([choice, text]: Choice): JSX.Element => (
            <option key={choice} value={choice}>
              {text}
            </option>
          ),
        )}
      </select>
    </label>
  );
}
