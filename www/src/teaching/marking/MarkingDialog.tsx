import { signal } from '@preact/signals';
import type { JSX, TargetedEvent } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { saveFile } from '../../explorer/files/download.ts';
import { causeOf } from '../../state/messages.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import type { DialogProps } from '../../ui/DialogButton.tsx';
import { count } from '../../ui/numbers.ts';
import { Cancelled, Lane } from '../../worker/lane.ts';
import { OffscreenSolver } from '../screens/offscreen-solver.ts';
import { csvOf } from './csv.ts';
import { MarksTable } from './MarksTable.tsx';
import { markAll, type Row } from './marking.ts';
import { type Original, originalsFor } from './originals.ts';
import { readSubmissions } from './submissions.ts';
import './homework.css';

interface Marked {
  originals: Original[];
  original?: Original;
  rows: Row[];
}

/** In ms: the wait for more typing, and the longest that marking keeps the page from answering. */
const [PAUSE, SLICE] = [250, 30];

/** It outlasts the dialog, which a stray click closes. */
const pasted = signal('');

async function marked(
  text: string,
  key: string | undefined,
  lane: Lane,
  stop: AbortSignal,
): Promise<Marked> {
  let since = performance.now();
  const pause = async (): Promise<void> => {
    if (performance.now() - since > SLICE) {
      await new Promise((resolve: (value?: unknown) => void): unknown =>
        window.setTimeout(resolve),
      );
      since = performance.now();
    }
    if (stop.aborted) throw new Cancelled();
  };
  const submissions = await readSubmissions(text, pause);
  const originals = await originalsFor(submissions);
  const original = originals.find((one: Original): boolean => one.key === key) ?? originals.at(0);
  const nothing = { title: '', hints: true, solutions: true, questions: [], wording: '' };
  const rows = await markAll(
    original?.exercise ?? nothing,
    submissions,
    new OffscreenSolver(lane),
    pause,
  );
  return { originals, original, rows };
}

export function MarkingDialog({ onClose }: DialogProps): JSX.Element {
  const [key, setKey] = useState<string>();
  const [result, setResult] = useState<Marked>();
  const [failure, setFailure] = useState<string>();
  const text = pasted.value;
  useEffect((): (() => void) => {
    const [lane, stop] = [new Lane(), new AbortController()];
    const mark = async (): Promise<void> => {
      try {
        const done = await marked(text, key, lane, stop.signal);
        if (!stop.signal.aborted) setResult(done);
      } catch (error) {
        if (!stop.signal.aborted) setFailure(causeOf(error));
      }
      lane.close();
    };
    setResult(undefined);
    setFailure(undefined);
    const timer = text.trim() ? window.setTimeout(mark, PAUSE) : undefined;
    return (): void => {
      window.clearTimeout(timer);
      stop.abort();
      lane.close();
    };
  }, [text, key]);

  return (
    <Dialog title="Mark homework" wide onClose={onClose}>
      <div class="stack marking">
        <textarea
          aria-label="Students' links"
          placeholder="Paste the links that students handed in. Names and other text between them do no harm."
          rows={4}
          wrap="off"
          autofocus
          spellcheck={false}
          translate={false}
          value={text}
          onInput={({ currentTarget }: TargetedEvent<HTMLTextAreaElement>): void => {
            pasted.value = currentTarget.value;
          }}
        />
        {failure && (
          <p class="notice bad" role="alert" data-testid="problem">
            {failure}
          </p>
        )}
        <p role="status">
          {text.trim() && !result && !failure && 'Marking…'}
          {result?.rows.length === 0 && 'There is no link to an exercise in this text.'}
        </p>
        {result && result.rows.length > 0 && <Marks {...result} choose={setKey} />}
        <small>
          The solver marks every answer afresh. There is no server, so nothing is secret or signed:
          a determined student can find the answers.
        </small>
      </div>
    </Dialog>
  );
}

function Marks(props: Marked & { choose: (key: string) => void }): JSX.Element {
  const { originals, original, rows, choose } = props;
  const option = ({ key, label }: Original): JSX.Element => (
    <option key={key} value={key}>
      {label}
    </option>
  );
  if (!original) return <MarksTable questions={[]} rows={rows} />;
  const { exercise, isOwn } = original;
  const write = async (): Promise<Blob> => new Blob([csvOf(exercise, rows)]);
  const altered = rows.filter(({ isAltered }: Row): boolean => isAltered).length;
  return (
    <>
      <div class="row">
        <label>
          Marked against{' '}
          <select
            value={original.key}
            onChange={({ currentTarget }: TargetedEvent<HTMLSelectElement>): void =>
              choose(currentTarget.value)
            }
          >
            {originals.map(option)}
          </select>
        </label>
        <span>
          {count(rows.length, 'link')}
          {altered > 0 && `, ${altered} altered`}
        </span>
        <button
          type="button"
          class="primary"
          onClick={(): unknown => saveFile(exercise.title, '-marks.csv', 'text/csv', write)}
        >
          Download CSV
        </button>
      </div>
      {!isOwn && (
        <p class="notice">
          This version comes from the links themselves. To be sure that it is yours, open your own
          link or file first.
        </p>
      )}
      <MarksTable questions={exercise.questions} rows={rows} />
    </>
  );
}
