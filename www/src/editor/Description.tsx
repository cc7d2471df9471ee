import type { JSX, TargetedEvent } from 'preact';
import { explorer } from '../state/engine.ts';
import { drawing } from '../state/facts.ts';
import { TextField } from '../ui/TextField.tsx';
import { change } from './commands.ts';

function describe(title: string, notes: string): boolean {
  change((): void => explorer.setText(title, notes));
  return true;
}

/** The fields for the drawing's title and notes. */
export function Description(): JSX.Element {
  const { title, notes } = drawing.value;
  return (
    <>
      <TextField
        name="Title"
        placeholder="Title"
        value={title}
        onCommit={(text: string): boolean => describe(text, drawing.value.notes)}
      />
      <textarea
        key={notes}
        aria-label="Notes"
        placeholder="Notes, in plain text. They travel in the link, with the title."
        rows={3}
        defaultValue={notes}
        onChange={({ currentTarget }: TargetedEvent<HTMLTextAreaElement>): unknown =>
          describe(drawing.value.title, currentTarget.value)
        }
      />
    </>
  );
}
