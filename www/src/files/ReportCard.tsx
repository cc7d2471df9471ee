import { X } from 'lucide';
import type { JSX } from 'preact';
import { causeOf } from '../state/messages.ts';
import { IconButton } from '../ui/Icon.tsx';
import { nameOf, openSource, type Report, report } from './open.ts';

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
});

/** What was skipped or assumed in the file that is open. */
export function ReportCard({ source, warnings, offersEncodings }: Report): JSX.Element {
  const dismiss = (): void => {
    report.value = undefined;
  };
  const readAgain = ({ target }: Event): void => {
    openSource({ ...source, encoding: (target as HTMLSelectElement).value });
  };
  return (
    <div class="card file-report" data-testid="file-report">
      <div class="file-report-head">
        <strong>Opened {nameOf(source)}</strong>
        <IconButton icon={X} label="Dismiss" onClick={dismiss} />
      </div>
      {warnings.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
        <ul tabIndex={0} aria-label="Warnings">
          {warnings.map(
            (warning: string): JSX.Element => (
              <li key={warning}>{causeOf(warning)}</li>
            ),
          )}
        </ul>
      )}
      {offersEncodings && (
        <label class="field">
          Encoding
          <select value={source.encoding ?? CODE_PAGES[0][0]} onChange={readAgain}>
            {CODE_PAGES.map(
              ([name, script]: [string, string]): JSX.Element => (
                <option key={name} value={name}>
                  {script} ({name})
                </option>
              ),
            )}
          </select>
        </label>
      )}
    </div>
  );
}
