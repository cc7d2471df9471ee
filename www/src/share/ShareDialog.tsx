import type { JSX, TargetedEvent } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import * as sharing from '../address/links.ts';
import { Description } from '../explorer/editor/Description.tsx';
import { download } from '../explorer/files/download.ts';
import { openLink } from '../opening/address.ts';
import { isAuthoring, notebook, openLesson } from '../state/activity.ts';
import { causeOf } from '../state/messages.ts';
import { packedDrawing } from '../state/packed-drawing.ts';
import { may } from '../state/permissions.ts';
import { faultyScreens } from '../teaching/editor/faulty-screens.ts';
import { saveYaml } from '../teaching/files/saved-lessons.ts';
import { isEmpty } from '../teaching/format/answers.ts';
import type { Challenge } from '../teaching/format/challenges.ts';
import { CHALLENGES } from '../teaching/format/challenges.ts';
import type { LessonFile } from '../teaching/format/lesson.ts';
import { HandIn } from '../teaching/player/HandIn.tsx';
import { Offering } from '../teaching/player/Offering.tsx';
import { hasQuestion } from '../teaching/questions/kinds.ts';
import { Copyable } from '../ui/Copyable.tsx';
import { copyAgain } from '../ui/clipboard.ts';
import { Dialog } from '../ui/Dialog.tsx';
import type { DialogProps } from '../ui/DialogButton.tsx';
import { commitTyping } from '../ui/keys.ts';
import { lazy } from '../ui/lazy.tsx';
import { count } from '../ui/numbers.ts';
import { TextField } from '../ui/TextField.tsx';
import { Tick } from '../ui/Tick.tsx';
import { choices, choose, chosenLink, LINK } from './choices.ts';
import { Embedding } from './Embedding.tsx';
import { LessonFiles } from './LessonFiles.tsx';
import { DrawingPreview, LessonPreview } from './Preview.tsx';
import { recordOnClosing } from './recording.ts';
import './share.css';

const ForStudents = lazy(
  async () => (await import('../teaching/editor/ForStudents.tsx')).ForStudents,
);

/** Mail and chat programs begin to cut links that are longer. */
const SAFE_LENGTH = 8_000;

export function ShareDialog({ onClose }: DialogProps): JSX.Element {
  const [link, lesson] = [chosenLink(), openLesson.value?.file];
  useLayoutEffect(recordOnClosing, []);
  const close = (): void => {
    commitTyping();
    copyAgain(LINK, chosenLink());
    onClose();
  };
  return (
    <Dialog title="Share" onClose={close}>
      <div class="stack share">
        {link ? <Copyable name={LINK} text={chosenLink} /> : <NoLink />}
        {link && (
          <small>
            It holds {lesson ? 'the whole lesson' : 'the drawing, its masses and its shifts'}.
            Nothing is uploaded, and nothing is secret.{' '}
            {link.length > SAFE_LENGTH &&
              `It has ${count(link.length, 'character')}, which some programs cut; a file is safer.`}
          </small>
        )}
        {notebook.value && !isEmpty(notebook.value.work.value) && !openLesson.value?.savedAs && (
          <p class="notice field">
            Your answers are not in this link. <HandIn notebook={notebook.value} />
          </p>
        )}
        {isAuthoring.value && faultyScreens.value.length > 0 && (
          <p class="notice bad">
            There is a mistake on screen {faultyScreens.value.join(', and on screen ')}.
          </p>
        )}
        {sharing.isOnDisk && <FromDisk />}
        {link && (lesson ? <LessonChoices lesson={lesson} /> : <DrawingChoices />)}
        {lesson && <LessonFiles lesson={lesson} onClose={onClose} />}
        {!lesson && (
          <details>
            <summary>Title and notes</summary>
            <div class="stack">
              <Description />
            </div>
          </details>
        )}
        {link && sharing.publishedAt.value && (
          <details>
            <summary>Embed in a page</summary>
            <Embedding />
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

function Where({ here }: { here: string }): JSX.Element {
  const { isAtStart } = choices.value;
  return (
    <div class="row share-choice" role="radiogroup" aria-label="Opens at">
      <span>Opens at</span>
      <Tick group="where" isOn={isAtStart} onChange={(): void => choose({ isAtStart: true })}>
        the start
      </Tick>
      <Tick group="where" isOn={!isAtStart} onChange={(): void => choose({ isAtStart: false })}>
        {here}
      </Tick>
    </div>
  );
}

function LessonChoices({ lesson }: { lesson: LessonFile }): JSX.Element {
  return (
    <>
      <Where here="this screen" />
      {isAuthoring.value && lesson.screens.some(hasQuestion) && <ForStudents lesson={lesson} />}
      <LessonPreview lesson={lesson} />
    </>
  );
}

function DrawingChoices(): JSX.Element {
  const { challenge } = choices.value;
  const option = ([id, { title }]: [string, Challenge]): JSX.Element => (
    <option key={id} value={id}>
      an exercise: {title}
    </option>
  );
  // A student who passes an exercise on is not its author.
  if (!may.seeAnswers.value) return <DrawingPreview />;
  return (
    <>
      <label class="row share-choice">
        <span>Opens as</span>
        <select
          value={challenge ?? ''}
          onChange={({ currentTarget }: TargetedEvent<HTMLSelectElement>): void =>
            choose({ challenge: currentTarget.value || undefined })
          }
        >
          <option value="">a drawing to explore</option>
          {[...CHALLENGES].map(option)}
        </select>
      </label>
      {challenge ? <Offering {...choices.value} change={choose} /> : <Where here="this step" />}
      <DrawingPreview />
    </>
  );
}

function NoLink(): JSX.Element {
  const lesson = openLesson.value?.file;
  if (!lesson && !packedDrawing.value.encoded) return <p role="status">Packing the drawing…</p>;
  if (!may.seeAnswers.value) return <p class="notice">This is too large for a link.</p>;
  const save = (): unknown => (lesson ? saveYaml(lesson) : download());
  return (
    <p class="notice field">
      This {lesson ? 'lesson' : 'drawing'} is too large for a link. Send it as a file.
      <button type="button" class="primary" onClick={save}>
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
