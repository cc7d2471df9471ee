import type { JSX, TargetedEvent } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Description } from '../editor/Description.tsx';
import { download } from '../files/download.ts';
import { causeOf } from '../state/messages.ts';
import { params } from '../state/params.ts';
import { openLink } from '../storage/navigation.ts';
import { presentState } from '../storage/present-state.ts';
import { Dialog } from '../ui/Dialog.tsx';
import type { DialogProps } from '../ui/DialogButton.tsx';
import { count } from '../ui/numbers.ts';
import { TextField } from '../ui/TextField.tsx';
import * as sharing from './sharing.ts';
import './share.css';

/** Mail and chat programs begin to cut links that are longer. */
const SAFE_LENGTH = 8_000;

export function ShareDialog({ onClose }: DialogProps): JSX.Element {
  const [link, embedded] = [sharing.sharedLink(), sharing.sharedLink({ mode: 'embed' })];
  const isLesson = params.value.lesson !== undefined;
  return (
    <Dialog title="Share" onClose={onClose}>
      <div class="stack share">
        {link ? <Copyable name="Link" text={link} /> : <NoLink />}
        {link && (
          <small>
            {isLesson
              ? 'It opens this lesson.'
              : 'It holds the drawing, its masses and shifts, and this step. Nothing is uploaded.'}{' '}
            {link.length > SAFE_LENGTH &&
              `It has ${count(link.length, 'character')}, which some programs cut; a file is safer.`}
          </small>
        )}
        {sharing.isOnDisk && <FromDisk />}
        {!isLesson && (
          <details>
            <summary>Title and notes</summary>
            <div class="stack">
              <Description />
            </div>
          </details>
        )}
        {embedded && sharing.publishedAt.value && (
          <details>
            <summary>Embed in a page</summary>
            <Copyable name="Embed code" text={sharing.embedSnippet(embedded)} />
          </details>
        )}
        <details>
          <summary>Open a link</summary>
          <OpenLink onClose={onClose} />
        </details>
      </div>
    </Dialog>
  );
}

function Copyable({ name, text }: { name: string; text: string }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const worked = sharing.copied.value?.text === text ? sharing.copied.value.worked : undefined;
  useEffect((): void => {
    if (worked === false) field.current?.focus();
  }, [sharing.copied.value]);
  return (
    <div>
      <div class="copyable">
        <input
          ref={field}
          type="text"
          readOnly
          aria-label={name}
          value={text}
          onFocus={({ currentTarget }: TargetedEvent<HTMLInputElement>): void =>
            currentTarget.select()
          }
        />
        <button type="button" class="primary" onClick={(): unknown => sharing.copy(text)}>
          Copy
        </button>
      </div>
      <p role="status" class={worked ? 'copied' : undefined}>
        {worked && 'Copied to the clipboard.'}
        {worked === false &&
          'The browser blocked the clipboard. The text is selected: copy it by hand.'}
      </p>
    </div>
  );
}

function NoLink(): JSX.Element {
  if (!presentState.value.encoded) return <p role="status">Packing the drawing…</p>;
  return (
    <p class="notice field">
      This drawing is too large for a link. Send it as a file.
      <button type="button" class="primary" onClick={(): unknown => download()}>
        Download
      </button>
    </p>
  );
}

function FromDisk(): JSX.Element {
  return (
    <div class="notice stack">
      <p>
        This page is a file on your disk, so only the part from # on is shared. Anyone can paste it
        into their own hitseg. If hitseg is published somewhere, give its address for a whole link.
      </p>
      <TextField
        name="Published address"
        placeholder="https://…"
        value={sharing.publishedAt.value}
        onCommit={sharing.setPublishedAt}
      />
    </div>
  );
}

function OpenLink({ onClose }: DialogProps): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const [failure, setFailure] = useState<string>();
  const open = (event: Event): void => {
    event.preventDefault();
    const refuse = (error: unknown): void => setFailure(causeOf(error));
    openLink(field.current?.value ?? '').then(onClose, refuse);
  };
  return (
    <form class="stack" onSubmit={open}>
      <div class="copyable">
        <input
          ref={field}
          type="text"
          required
          aria-label="Link to open"
          placeholder="A link from any copy of hitseg, or its part from # on"
        />
        <button type="submit">Open</button>
      </div>
      {failure && (
        <p class="notice bad" role="alert" data-testid="problem">
          {failure}
        </p>
      )}
    </form>
  );
}
