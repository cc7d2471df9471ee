// What a student must know about where their answers are, and the way to clear them.
import { RotateCcw } from 'lucide';
import type { JSX } from 'preact';
import { display } from '../../state/activity.ts';
import { showNote } from '../../state/messages.ts';
import type { Notebook } from '../../state/notebook.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { isEmpty } from '../format/answers.ts';

export function WorkNotices({ notebook }: { notebook: Notebook }): JSX.Element {
  const { name } = notebook.work.value;
  return (
    <>
      {notebook.failure && (
        <p class="notice bad work-notice" role="alert" data-testid="problem">
          {notebook.failure}
        </p>
      )}
      {notebook.hidesOwn && (
        <p class="notice row work-notice">
          <span>
            These answers came with the link{name && <span translate={false}>, from {name}</span>}.
            Your own are unchanged.
          </span>
          <button type="button" class="chip" onClick={() => notebook.showOwn()}>
            Show my answers
          </button>
          <button type="button" class="chip" onClick={() => notebook.adopt()}>
            Add these to mine
          </button>
        </p>
      )}
      {notebook.isAtRisk && (
        <p class="notice work-notice" role="status" data-testid="not-stored">
          This browser cannot save your answers.{' '}
          {display.value === 'embed'
            ? 'Hand in before you leave or reload the page.'
            : "Hand in, or keep this page's address, before you close it."}
        </p>
      )}
    </>
  );
}

export function StartAgain(props: {
  notebook: Notebook;
  onCleared?: () => void;
}): JSX.Element | null {
  const { notebook, onCleared } = props;
  if (isEmpty(notebook.work.value) || notebook.hidesOwn) return null;
  const clear = (): void => {
    const undo = notebook.startAgain();
    onCleared?.();
    showNote('Your answers were cleared.', { label: 'Bring them back', run: undo });
  };
  return <IconButton icon={RotateCcw} label="Start again" onClick={clear} />;
}
