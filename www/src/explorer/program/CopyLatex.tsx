import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { copied, copy } from '../../ui/clipboard.ts';

const NAME = 'The program as LaTeX';

export function CopyLatex({ text }: { text: () => string }): JSX.Element {
  useEffect(
    () => () => {
      if (copied.peek()?.name === NAME) copied.value = undefined;
    },
    [],
  );
  const last = copied.value?.name === NAME ? copied.value : undefined;
  const outcome = last && last.text === text() ? last.outcome : undefined;
  return (
    <>
      <div class="row">
        <button type="button" onClick={() => copy(NAME, text())}>
          Copy as LaTeX
        </button>
        <small role="status">
          {outcome === 'copied' && 'Copied to the clipboard.'}
          {outcome === 'blocked' && 'The browser blocked the clipboard. Copy the text below.'}
        </small>
      </div>
      {outcome === 'blocked' && (
        <textarea
          readOnly
          rows={4}
          translate={false}
          aria-label={NAME}
          value={last?.text}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
      )}
    </>
  );
}
