import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { origin } from '../../state/actions.ts';
import { explorer } from '../../state/engine.ts';
import { drawing } from '../../state/facts.ts';
import { TextField } from '../../ui/TextField.tsx';
import { change } from './commands.ts';
import { ProseField } from './writing/ProseField.tsx';

const PAUSE_MS = 700;

function describe(title: string, notes: string): boolean {
  change((): void => explorer.setText(title, notes));
  return true;
}

/** The fields for the drawing's title and notes. */
export function Description(): JSX.Element {
  const { title } = drawing.value;
  return (
    <>
      <TextField
        name="Title"
        placeholder="Title"
        value={title}
        onCommit={(text: string): boolean => describe(text, drawing.value.notes)}
      />
      <NotesField />
    </>
  );
}

/** Notes are long, so they are kept at each pause and not only on leaving. */
function NotesField(): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const keep = (): unknown => typed !== undefined && describe(drawing.value.title, typed);
  useLayoutEffect((): void => setTyped(undefined), [origin.value]);
  // What is kept is trimmed, so the field goes on showing what was typed until it is another text.
  useLayoutEffect((): void => {
    if (!document.activeElement?.closest('.prose-field')) setTyped(undefined);
  }, [drawing.value.notes]);
  useLayoutEffect((): (() => void) => {
    const timer = window.setTimeout(keep, PAUSE_MS);
    return (): void => window.clearTimeout(timer);
  }, [typed]);
  return (
    <ProseField
      name="Notes"
      placeholder="Notes, or an exercise's task. The link includes them and the title."
      rows={3}
      value={typed ?? drawing.value.notes}
      keepsLines
      onInput={setTyped}
      onLeave={keep}
    />
  );
}
