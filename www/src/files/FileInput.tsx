import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { Working } from '../ui/Working.tsx';
import { isDropping, listenForFiles, openFirst } from './arrivals.ts';
import { fileInput, report } from './open.ts';
import { ReportCard } from './ReportCard.tsx';
import { type Task, tasks } from './task.ts';
import './files.css';

/** Takes a file however it comes, and tells how reading and writing go. */
export function FileInput(): JSX.Element {
  useLayoutEffect(listenForFiles, []);
  const onChange = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    openFirst(input.files ?? []);
    // So that the same file can be chosen again after it has been mended.
    input.value = '';
  };
  return (
    <>
      <input
        ref={fileInput}
        type="file"
        accept=".json,.csv,.tsv,.txt,.ipe,.xml,.yaml,.yml,.html,.htm"
        data-testid="open-file"
        hidden
        onChange={onChange}
      />
      <div class="file-status" aria-live="polite">
        {tasks.value.map(
          (task: Task): JSX.Element => (
            <div key={task} class="card file-task">
              <Working label={task.label} onCancel={(): void => task.stop.abort()} />
            </div>
          ),
        )}
        {report.value && <ReportCard {...report.value} />}
      </div>
      {isDropping.value && (
        <div class="file-drop">
          <p class="card">Drop a JSON, CSV or Ipe file to open it as a new drawing</p>
        </div>
      )}
    </>
  );
}
