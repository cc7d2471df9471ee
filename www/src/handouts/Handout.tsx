// A lesson, or chosen screens of several, as a page to print.
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { hasQuestion, placeOfScreen, type WholeScreen, wholeScreens } from '../course/format.ts';
import { isAuthor } from '../course/open.ts';
import { Boards } from '../lessons/boards.ts';
import { placeOfLesson } from '../lessons/catalogue.ts';
import { HANDOUTS } from '../lessons/registry.ts';
import { loadLesson } from '../lessons/source.ts';
import { causeOf } from '../state/messages.ts';
import { params, setParams } from '../state/params.ts';
import { Prose, Rich } from '../ui/Rich.tsx';
import { Tick } from '../ui/Tick.tsx';
import { Lane } from '../worker/lane.ts';
import { pictureAddress, type Sheet, sheetOf, svgOf } from './stills.ts';
import './handout.css';

interface Contents {
  title: string;
  screens: WholeScreen[];
  mayAnswer: boolean;
}

interface Printed extends Contents {
  sheets: Sheet<string>[];
}

/** `this` is the open lesson. */
async function contentsOf(id: string): Promise<Contents> {
  if (Object.hasOwn(HANDOUTS, id)) {
    const chosen = async ([name, screen]: [string, string]): Promise<WholeScreen> => {
      const lesson = await loadLesson(name);
      return wholeScreens(lesson)[placeOfScreen(lesson.screens, screen)];
    };
    const { title, screens } = HANDOUTS[id];
    return { title, screens: await Promise.all(screens.map(chosen)), mayAnswer: true };
  }
  const name = id === 'this' ? params.peek().lesson : placeOfLesson(id) >= 0 && id;
  if (!name) throw new Error('There is no such handout. Open a lesson, and choose Print');
  const lesson = await loadLesson(name);
  const mayAnswer = id !== 'this' || lesson.solutions !== false || isAuthor.peek();
  return { title: lesson.title, screens: wholeScreens(lesson), mayAnswer };
}

function close(): void {
  setParams({ handout: undefined, solved: undefined });
}

export function Handout({ id }: { id: string }): JSX.Element {
  const { solved } = params.value;
  const withAnswers = solved ? solved === 'yes' : id !== 'this';
  const [printed, setPrinted] = useState<Printed>();
  const [failure, setFailure] = useState<string>();
  const page = useRef<HTMLDialogElement>(null);
  useLayoutEffect((): void => page.current?.focus(), []);
  useEffect((): (() => void) => {
    const lane = new Lane();
    let isCurrent = true;
    const lay = async (): Promise<void> => {
      const [contents, boards] = [await contentsOf(id), new Boards(lane)];
      const sheets: Sheet<string>[] = [];
      for (const screen of contents.screens) {
        if (!isCurrent) return;
        setPrinted({ ...contents, sheets: [...sheets] });
        const isSolved = withAnswers && contents.mayAnswer;
        sheets.push(await sheetOf(boards, screen, isSolved, svgOf(lane, 'light')));
      }
      if (isCurrent) setPrinted({ ...contents, sheets });
    };
    setFailure(undefined);
    lay()
      .catch((error: unknown): unknown => isCurrent && setFailure(causeOf(error)))
      .finally((): void => lane.close());
    return (): void => {
      isCurrent = false;
      lane.close();
    };
  }, [id, withAnswers]);

  const { title, screens = [], sheets = [], mayAnswer } = printed ?? {};
  const isReady = !!printed && sheets.length === screens.length;
  const section = (sheet: Sheet<string>, at: number): JSX.Element => (
    <Section
      key={at}
      sheet={sheet}
      number={at + 1}
      isNew={sheet.picture !== sheets[at - 1]?.picture}
    />
  );
  return (
    // It is a dialog so that the page's own keys leave it alone.
    <dialog
      ref={page}
      open
      class="handout"
      aria-label="Handout"
      tabIndex={-1}
      onKeyDown={({ key }: KeyboardEvent): unknown => key === 'Escape' && close()}
    >
      <div class="row handout-bar">
        <button type="button" class="primary" disabled={!isReady} onClick={(): void => print()}>
          Print
        </button>
        {mayAnswer && screens.some(hasQuestion) && (
          <Tick
            isOn={withAnswers}
            onChange={(isOn: boolean): void => setParams({ solved: isOn ? 'yes' : 'no' })}
          >
            with the answers
          </Tick>
        )}
        <span role="status">{!isReady && !failure && 'Setting up…'}</span>
        <button type="button" onClick={close}>
          Close
        </button>
      </div>
      {failure && (
        <p class="notice bad" role="alert" data-testid="problem">
          {failure}
        </p>
      )}
      <h1>{title ?? 'Handout'}</h1>
      {sheets.map(section)}
      <small>The algorithm is by Raman, Sarkar and Yadav (arXiv:2605.14499).</small>
    </dialog>
  );
}

function Section(props: { sheet: Sheet<string>; number: number; isNew: boolean }): JSX.Element {
  const { title, text, ask, choices, answer, picture } = props.sheet;
  const choice = (words: string): JSX.Element => (
    <p key={words} class="handout-choice">
      <Rich text={words} isStill />
    </p>
  );
  return (
    <section>
      <h2>
        {props.number}. {title}
      </h2>
      <div class="stack">
        <Prose text={text} isStill />
        {ask && (
          <strong>
            <Rich text={ask} isStill />
          </strong>
        )}
        {choices.length > 0 && <div>{choices.map(choice)}</div>}
        {answer && (
          <div class="notice good">
            <Prose text={answer} isStill />
          </div>
        )}
        {ask && !answer && choices.length === 0 && <p class="handout-blank">Answer:</p>}
      </div>
      {(props.isNew || ask) && <img src={pictureAddress(picture)} alt="The screen's drawing" />}
    </section>
  );
}
