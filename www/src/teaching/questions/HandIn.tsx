import type { JSX, TargetedEvent } from 'preact';
import { publishedAt, sharedLink } from '../../address/links.ts';
import { params } from '../../state/params.ts';
import { Copyable } from '../../ui/Copyable.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import type { DialogProps } from '../../ui/DialogButton.tsx';
import { LONGEST_TITLE } from '../format/limits.ts';
import { changeWork, work } from '../format/work.ts';

/** The answers come last, so that a link which loses its end is refused and not marked as blank. */
function ownLink(): string | undefined {
  const link = sharedLink({ answers: undefined, mode: undefined });
  return link && `${link}&answers=${params.value.answers}`;
}

export function HandInDialog({
  onClose,
  summary,
}: DialogProps & { summary?: string }): JSX.Element {
  const name = work.value.name ?? '';
  return (
    <Dialog title="Hand in" onClose={onClose}>
      <div class="stack">
        {summary && <p>{summary}</p>}
        <label class="stack labelled">
          Your name
          <input
            type="text"
            autocomplete="name"
            autofocus
            maxLength={LONGEST_TITLE}
            value={name}
            onInput={({ currentTarget }: TargetedEvent<HTMLInputElement>): void =>
              changeWork({ name: currentTarget.value })
            }
          />
        </label>
        {name.trim() && ownLink() && <Copyable name="Your link" text={ownLink} />}
        {name.trim() && !ownLink() && (
          <p class="notice bad">
            This exercise is too large for a link, so it cannot be handed in.
          </p>
        )}
        <small>
          {name.trim() ? 'Send this link to your lecturer.' : 'Give your name, to get your link.'}{' '}
          It holds your name and your answers, and reopens as you left it. Nothing is sent from
          here.{' '}
          {!publishedAt.value &&
            'This page is a file, so the link is only its part from # on. To reopen it, paste it on this page.'}
        </small>
      </div>
    </Dialog>
  );
}
