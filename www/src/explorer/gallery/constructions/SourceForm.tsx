import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { generating, vary } from '../generating.ts';
import { Refusal } from '../Refusal.tsx';
import { SourceField } from '../SourceField.tsx';
import type { Source } from '../sources.ts';

interface Props {
  source: Source;
  /** The open drawing's formula or graph. */
  drawn: string;
}

export function SourceForm({ source, drawn }: Props): JSX.Element {
  const [text, setText] = useState(drawn);
  const [error, setError] = useState<unknown>();
  const type = (typed: string): void => {
    setText(typed);
    setError(undefined);
  };
  useLayoutEffect((): void => type(drawn), [drawn]);
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect((): void => {
    if (text !== drawn && form.current?.matches(':focus-within'))
      form.current.scrollIntoView({ block: 'nearest' });
  }, [text, error]);
  const submit = (event: Event): void => {
    event.preventDefault();
    vary(source.recipe(text)).catch(setError);
  };
  return (
    <form ref={form} class="stack" onSubmit={submit}>
      <SourceField source={source} text={text} onInput={type} />
      <Refusal error={error} />
      {text !== drawn && (
        <button type="submit" class="primary">
          {generating.value ? 'Drawing…' : 'Draw it'}
        </button>
      )}
    </form>
  );
}
