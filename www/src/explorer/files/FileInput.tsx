import type { ComponentType, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { lazy } from '../../ui/lazy.tsx';
import { Working } from '../../ui/Working.tsx';
import { isDropping, listenForFiles } from './drop-and-paste.ts';
import { fileInput, openFiles, type Question, question } from './open.ts';
import { type Task, tasks } from './task.ts';
import './files.css';

const ColumnChooser = lazy(
  async (): Promise<ComponentType<Question>> => (await import('./ColumnChooser.tsx')).ColumnChooser,
);

/** Takes a file however it comes, and tells how reading and writing go. */
export function FileInput(): JSX.Element {
  useLayoutEffect(listenForFiles, []);
  const onChange = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    openFiles(input.files ?? []);
    // So that the same file can be chosen again after it has been mended.
    input.value = '';
  };
  return (
    <>
      <input
        ref={fileInput}
        type="file"
        accept=".json,.jsonl,.ndjson,.csv,.tsv,.txt,.dat,.xlsx,.xlsm,.ods,.ipe,.xml,.pdf,.yaml,.yml,.html,.htm"
        data-testid="open-file"
        multiple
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
      </div>
      {question.value && <ColumnChooser key={question.value} {...question.value} />}
      {isDropping.value && (
        <div class="file-drop">
          <p class="card">Drop JSON, a table, a workbook, an Ipe figure or a lesson to open it</p>
        </div>
      )}
    </>
  );
}
