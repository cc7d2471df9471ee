import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { Source } from './sources.ts';

interface Props {
  source: Source;
  text: string;
  onInput: (text: string) => void;
}

/** Where a formula or a graph is typed. Enter submits its form, and Shift+Enter starts a line. */
export function SourceField({ source, text, onInput }: Props): JSX.Element {
  const id = useId();
  const submitOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    (event.target as HTMLTextAreaElement).form?.requestSubmit();
  };
  return (
    <div class="source-field">
      <label for={id}>{source.label}</label>
      <textarea
        id={id}
        rows={2}
        value={text}
        spellcheck={false}
        autocapitalize="off"
        aria-describedby={`${id}-hint`}
        onInput={(event: Event): void => onInput((event.target as HTMLTextAreaElement).value)}
        onKeyDown={submitOnEnter}
      />
      <small id={`${id}-hint`}>{source.hint}</small>
    </div>
  );
}
