// A lesson, or chosen screens of several, as a page to print.

import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Explorer } from '../../../wasm/hitseg.js';
import { go, openHandout } from '../../navigation/go.ts';
import type { Printing } from '../../state/activity.ts';
import { shownLesson } from '../../state/activity.ts';
import { causeOf } from '../../state/messages.ts';
import { may } from '../../state/permissions.ts';
import { Prose, Rich } from '../../ui/Rich.tsx';
import { Tick } from '../../ui/Tick.tsx';
import { Title } from '../../ui/Title.tsx';
import { Cancelled, Lane } from '../../worker/lane.ts';
import { loadLesson } from '../files/names.ts';
import { placeOfLesson } from '../format/catalogue.ts';
import { placeOfScreen, type WholeScreen, wholeScreens } from '../format/lesson.ts';
import { hasQuestion } from '../questions/kinds.ts';
import { HANDOUTS } from '../screens/figures.tsx';
import { OffscreenSolver } from '../screens/offscreen-solver.ts';
import { prepare } from '../screens/preparing.ts';
import { stillFigure } from './figures.tsx';
import { pictureAddress, type Sheet, sheetOn, svgOf } from './stills.ts';
import './handout.css';

interface Contents {
  title: string;
  screens: WholeScreen[];
  mayAnswer: boolean;
}

type Printable = Sheet<string> & { figure?: HTMLElement };

interface Printed extends Contents {
  sheets: Printable[];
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
  const lesson =
    id === 'this' ? shownLesson.peek() : placeOfLesson(id) >= 0 && (await loadLesson(id));
  if (!lesson) throw new Error('There is no such handout. Open a lesson, and choose Print');
  const mayAnswer = id !== 'this' || may.seeAnswers.peek();
  return { title: lesson.title, screens: wholeScreens(lesson), mayAnswer };
}

export function Handout({ activity }: { activity: Printing }): JSX.Element {
  const { id, behind, withAnswers = id !== 'this' } = activity;
  const close = (): unknown => go({ activity: behind });
  const [printed, setPrinted] = useState<Printed>();
  const [failure, setFailure] = useState<string>();
  const page = useRef<HTMLDialogElement>(null);
  useLayoutEffect((): void => page.current?.focus(), []);
  useLayoutEffect((): (() => void) => {
    const [lane, stop] = [new Lane(), new AbortController()];
    const lay = async (): Promise<void> => {
      const [contents, solver] = [await contentsOf(id), new OffscreenSolver(lane)];
      const [isSolved, paint] = [withAnswers && contents.mayAnswer, svgOf(lane, 'light')];
      const sheets: Printable[] = [];
      for (const screen of contents.screens) {
        if (stop.signal.aborted) return;
        setPrinted({ ...contents, sheets: [...sheets] });
        const drawn = async (board: Explorer): Promise<Printable> => {
          const prepared = prepare(board, screen);
          const figure = await stillFigure(board, prepared, isSolved, stop.signal);
          if (stop.signal.aborted) throw new Cancelled();
          return { ...(await sheetOn(board, prepared, isSolved, paint)), figure };
        };
        sheets.push(await solver.use(screen.drawing, screen, drawn));
      }
      if (!stop.signal.aborted) setPrinted({ ...contents, sheets });
    };
    setFailure(undefined);
    lay()
      .catch((error: unknown): unknown => stop.signal.aborted || setFailure(causeOf(error)))
      .finally((): void => lane.close());
    return (): void => {
      stop.abort();
      lane.close();
    };
  }, [id, withAnswers]);

  const { title, screens = [], sheets = [], mayAnswer } = printed ?? {};
  const isReady = !!printed && sheets.length === screens.length;
  const section = (sheet: Printable, at: number): JSX.Element => (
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
          <Tick isOn={withAnswers} onChange={(isOn: boolean): void => openHandout(id, isOn)}>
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
      <h1>
        <Title text={title ?? 'Handout'} />
      </h1>
      {sheets.map(section)}
      <small>The algorithm is by Raman, Sarkar and Yadav (arXiv:2605.14499).</small>
    </dialog>
  );
}

function Section(props: { sheet: Printable; number: number; isNew: boolean }): JSX.Element {
  const { title, text, aboutFigure, figure, ask, choices, answer, picture } = props.sheet;
  const choice = (words: string): JSX.Element => (
    <p key={words} class="handout-choice">
      <Rich text={words} isStill />
    </p>
  );
  return (
    <section>
      <h2>
        {props.number}. <Title text={title} />
      </h2>
      <div class="stack">
        <Prose text={text} isStill />
        {figure && (
          <div
            class="handout-figure"
            ref={(place: HTMLElement | null): void => place?.replaceChildren(figure)}
          />
        )}
        {!figure && aboutFigure && <Prose text={aboutFigure} isStill />}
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
