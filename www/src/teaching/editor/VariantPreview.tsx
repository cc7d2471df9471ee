// One screen as three students get it, each with its answer.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { causeOf } from '../../state/messages.ts';
import { theme } from '../../state/theme.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import type { DialogProps } from '../../ui/DialogButton.tsx';
import { Prose, Rich } from '../../ui/Rich.tsx';
import { Lane } from '../../worker/lane.ts';
import { type LessonFile, wholeScreens } from '../format/lesson.ts';
import { normalId } from '../format/student.ts';
import { pictureAddress, type Sheet, sheetOf, svgOf } from '../print/stills.ts';
import { OffscreenSolver } from '../screens/offscreen-solver.ts';
import { variantOf } from '../variants/choosing.ts';
import './variant-preview.css';

const SHOWN = 3;
const PAUSE_MS = 150;

interface Props {
  lesson: LessonFile;
  at: number;
}

function Sample({ lesson, at, number }: Props & { number: number }): JSX.Element {
  const [typed, setTyped] = useState(`student${number}`);
  const [made, setMade] = useState<{ student: string; sheet?: Sheet<string>; failure?: string }>();
  const student = normalId(typed);
  useEffect((): (() => void) => {
    const lane = new Lane();
    let isCurrent = true;
    const make = async (): Promise<Sheet<string>> => {
      const screen = wholeScreens((await variantOf(lesson, student, lane)).lesson)[at];
      return sheetOf(new OffscreenSolver(lane), screen, true, svgOf(lane, theme.peek()));
    };
    const show = (): unknown =>
      make().then(
        (sheet) => isCurrent && setMade({ student, sheet }),
        (error) => isCurrent && setMade({ student, failure: causeOf(error) }),
      );
    const timer = student ? window.setTimeout(show, PAUSE_MS) : undefined;
    return (): void => {
      isCurrent = false;
      window.clearTimeout(timer);
      lane.close();
    };
  }, [student, lesson, at]);
  const { sheet, failure } = made?.student === student ? made : { sheet: undefined, failure: '' };
  return (
    <div class="stack" data-testid="variant">
      <label class="field">
        ID
        <input
          type="text"
          autocomplete="off"
          spellcheck={false}
          value={typed}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        />
      </label>
      {failure && <p class="notice bad">{failure}</p>}
      {!sheet && !failure && <p class="muted">{student ? 'Making it…' : 'Type an ID.'}</p>}
      {sheet && (
        <>
          <img src={pictureAddress(sheet.picture)} alt="This student's drawing" />
          <Prose text={sheet.text} isStill />
          <strong>
            <Rich text={sheet.ask ?? ''} isStill />
          </strong>
          <Prose text={sheet.choices.join('\n\n')} isStill />
          {sheet.answer && (
            <div class="notice good">
              <Prose text={sheet.answer} isStill />
            </div>
          )}
        </>
      )}
    </div>
  );
}

export function VariantPreview({ lesson, at, onClose }: Props & DialogProps): JSX.Element {
  const [first, setFirst] = useState(1);
  const numbers = Array.from({ length: SHOWN }, (_, place) => first + place);
  return (
    <Dialog title={`Variants of screen ${at + 1}`} wide onClose={onClose}>
      <div class="stack">
        <div class="field">
          <small>Type a student's ID to see what they get.</small>
          <button type="button" onClick={() => setFirst(first + SHOWN)}>
            Three others
          </button>
        </div>
        <div class="variant-preview">
          {numbers.map((number) => (
            <Sample key={number} lesson={lesson} at={at} number={number} />
          ))}
        </div>
      </div>
    </Dialog>
  );
}
