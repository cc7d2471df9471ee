import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { publishedAt, sharedLink } from '../../address/links.ts';
import { openLesson } from '../../state/activity.ts';
import type { Notebook } from '../../state/notebook.ts';
import { Copyable } from '../../ui/Copyable.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import type { DialogProps } from '../../ui/DialogButton.tsx';
import { isAnswered } from '../format/answers.ts';
import { type Screen, screenIds } from '../format/lesson.ts';
import { LONGEST_TITLE } from '../format/limits.ts';
import { hasQuestion, kindOf } from '../questions/kinds.ts';
import { readingOf } from '../questions/ReadAs.tsx';

/** Which questions are still open, and which answers would be marked wrong because of a slip. */
function Summary({ screens, notebook }: { screens: Screen[]; notebook: Notebook }): JSX.Element {
  const answers = screenIds(screens).map((id) => notebook.answerTo(id));
  const asking = [...screens.keys()].filter((at) => hasQuestion(screens[at]));
  const faultOn = (at: number): string | undefined =>
    (kindOf(screens[at])?.isTyped ? (answers[at].value ?? []) : [])
      .map((entry) => readingOf(String(entry)).fault)
      .find(Boolean);
  const unreadable = asking.filter(faultOn);
  const open = asking.filter((at) => !isAnswered(answers[at]) || unreadable.includes(at));
  const which = `screen${open.length > 1 ? 's' : ''} ${open.map((at) => at + 1).join(', ')}`;
  return (
    <>
      <p>
        {open.length === 0
          ? 'You have answered every question.'
          : `You have answered ${asking.length - open.length} of ${asking.length}. Still open: ${which}.`}
      </p>
      {unreadable.map((at) => (
        <p key={at} class="notice bad">
          Your answer on screen {at + 1} cannot be read, so it would be marked wrong. {faultOn(at)}
        </p>
      ))}
    </>
  );
}

export function HandIn({ notebook, look }: { notebook: Notebook; look?: string }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" class={look} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Hand in
      </button>
      {isOpen && <HandInDialog notebook={notebook} onClose={() => setOpen(false)} />}
    </>
  );
}

function HandInDialog({ notebook, onClose }: DialogProps & { notebook: Notebook }): JSX.Element {
  const name = notebook.work.value.name ?? '';
  const screens = openLesson.value?.file.screens;
  const field = useRef<HTMLInputElement>(null);
  // A frame from another site ignores `autofocus`.
  useEffect((): void => field.current?.focus(), []);
  const ownLink = (): string | undefined =>
    sharedLink({ mode: undefined, answers: notebook.packed.value });
  return (
    <Dialog title="Hand in" onClose={onClose}>
      <div class="stack">
        {screens && <Summary screens={screens} notebook={notebook} />}
        {notebook.student && (
          <p>
            You are handing in as <strong translate={false}>{notebook.student}</strong>. If that is
            not your student ID, close this and change it first.
          </p>
        )}
        <label class="stack labelled">
          Your name
          <input
            type="text"
            autocomplete="name"
            ref={field}
            maxLength={LONGEST_TITLE}
            value={name}
            onInput={({ currentTarget }) => notebook.changeName(currentTarget.value)}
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
          It holds your name{notebook.student && ', your ID'} and your answers. Nothing is sent from
          here.{' '}
          {!publishedAt.value &&
            'This page is a file, so the link is only its part from # on. To reopen it, paste it on this page.'}
        </small>
      </div>
    </Dialog>
  );
}
