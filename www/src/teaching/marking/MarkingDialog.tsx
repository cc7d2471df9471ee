import { X } from 'lucide';
import type { JSX, TargetedEvent } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Dialog } from '../../ui/Dialog.tsx';
import type { DialogProps } from '../../ui/DialogButton.tsx';
import { Icon } from '../../ui/Icon.tsx';
import { count } from '../../ui/numbers.ts';
import { Choose } from '../questions/fields.tsx';
import type { Row } from './class.ts';
import { Doubts } from './Doubts.tsx';
import { Downloads } from './Downloads.tsx';
import { addFile, openedFiles, pasted } from './desk.ts';
import { MarksTable } from './MarksTable.tsx';
import { Questions } from './Questions.tsx';
import { type Marked, type Marking, useMarking } from './useMarking.ts';
import './homework.css';

export function MarkingDialog({ onClose }: DialogProps): JSX.Element {
  const marking = useMarking();
  const { marked, failure, isBusy } = marking;
  const nothing = marked?.toFill
    ? 'This table has no links in it. Paste them above, and their marks go into the table.'
    : 'There is no link to an exercise here.';
  return (
    <Dialog title="Mark homework" wide onClose={onClose}>
      <div class="stack marking" aria-busy={isBusy}>
        <textarea
          aria-label="Students' links"
          placeholder="Paste the students' links, their mails, or your course system's table."
          rows={3}
          wrap="off"
          autofocus
          spellcheck={false}
          translate={false}
          value={pasted.value}
          onInput={({ currentTarget }: TargetedEvent<HTMLTextAreaElement>): void => {
            pasted.value = currentTarget.value;
          }}
        />
        <div class="row">
          <Files />
          <span role="status" class="muted">
            {isBusy ? 'Marking…' : marked?.rows.length === 0 && nothing}
          </span>
        </div>
        {failure && (
          <p class="notice bad" role="alert" data-testid="problem">
            {failure}
          </p>
        )}
        {marked && marked.rows.length > 0 && <Results {...marking} marked={marked} />}
        <small>
          The solver marks every answer afresh. There is no server, so nothing is secret or signed:
          a determined student can find the answers.
        </small>
      </div>
    </Dialog>
  );
}

function Files(): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const take = ({ currentTarget }: TargetedEvent<HTMLInputElement>): void => {
    for (const file of currentTarget.files ?? []) addFile(file, file.name);
    currentTarget.value = '';
  };
  const names = openedFiles.value.map(({ name }): string => name);
  // A folder of mails is one chip.
  const groups = names.length > 4 ? [names] : names.map((name: string): string[] => [name]);
  const chip = (group: string[]): JSX.Element => {
    const label = group.length > 1 ? count(group.length, 'file') : group[0];
    const remove = (): void => {
      openedFiles.value = openedFiles.value.filter(({ name }): boolean => !group.includes(name));
    };
    return (
      <button
        key={label}
        type="button"
        class="chip"
        aria-label={`Remove ${label}`}
        onClick={remove}
      >
        {label} <Icon of={X} />
      </button>
    );
  };
  return (
    <>
      <input ref={input} type="file" data-testid="marking-files" multiple hidden onChange={take} />
      <button type="button" onClick={(): unknown => input.current?.click()}>
        Open a table or mails…
      </button>
      {groups.map(chip)}
    </>
  );
}

function summaryOf(rows: Row[]): string {
  const unmarked = rows.filter(({ script }: Row): boolean => script?.score === undefined).length;
  const altered = rows.filter(({ script }: Row): unknown => script?.isAltered).length;
  const parts = [`${rows.length - unmarked} marked`, unmarked && `${unmarked} not marked`];
  return [...parts, altered && `${altered} altered`].filter(Boolean).join(', ');
}

function Results(props: Marking & { marked: Marked }): JSX.Element {
  const { marked, isBusy, chooseOriginal, decide } = props;
  const { originals, original, columns, rows, doubts } = marked;
  const [isByQuestion, setByQuestion] = useState(false);
  if (!original) return <MarksTable marked={marked} decide={decide} />;
  const view = (label: string, isIt: boolean): JSX.Element => (
    <button type="button" aria-pressed={isIt === isByQuestion} onClick={() => setByQuestion(isIt)}>
      {label}
    </button>
  );
  const unmarkable = columns.filter(({ obstacle }): unknown => obstacle);
  return (
    <>
      <div class="row">
        <span aria-hidden>Marked against</span>
        <Choose
          name="Marked against"
          options={originals.map(({ key, label }): string[] => [key, label])}
          value={original.key}
          onChange={chooseOriginal}
        />
        <span class="muted">{summaryOf(rows)}</span>
      </div>
      {!original.isOwn && (
        <p class="notice">
          This version comes from the links themselves. To be sure that it is yours, open your own
          link or file first.
        </p>
      )}
      {unmarkable.map(({ asked, obstacle }) => (
        <p key={asked.number} class="notice">
          Question {asked.number} is left out. {obstacle}
        </p>
      ))}
      <Doubts doubts={doubts} decide={decide} />
      <Downloads
        key={original.key}
        marked={marked}
        title={original.exercise.title}
        isBusy={isBusy}
      />
      <div class="row views">
        {view('Students', false)}
        {view('Questions and mistakes', true)}
      </div>
      {isByQuestion ? (
        <Questions marked={marked} decide={decide} />
      ) : (
        <MarksTable marked={marked} decide={decide} />
      )}
    </>
  );
}
