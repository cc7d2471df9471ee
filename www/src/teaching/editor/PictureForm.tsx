// What a screen shows besides its words. Most of that is done on the canvas itself.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Pointing, type Request } from '../../explorer/editor/writing/Pointing.tsx';
import { MethodOptions } from '../../explorer/playback/MethodOptions.tsx';
import { explorer } from '../../state/engine.ts';
import { run } from '../../state/facts.ts';
import { step } from '../../state/playback.ts';
import { Tick } from '../../ui/Tick.tsx';
import type { ScreenMark, WholeScreen } from '../format/lesson.ts';
import { MOST_LISTED } from '../format/limits.ts';
import { Choose, Removable, without } from '../questions/fields.tsx';
import { hasQuestion } from '../questions/kinds.ts';
import type { Prepared } from '../screens/preparing.ts';
import { FigureForm } from './FigureForm.tsx';
import { keepApart, leftBehind } from './lineage.ts';
import { changeScreen, spreadDrawing } from './session.ts';

const STARTS = [
  ['', 'No: stand still'],
  ['problem', 'from the start'],
  ['lp', 'from the LP'],
  ['blocks', 'from the blocks'],
];
const ENDS = [
  ['', 'stay'],
  ['lp', 'show the LP'],
  ['blocks', 'show the blocks'],
  ['result', 'show the result'],
];

/** After an edit, offers the new drawing to the screens that shared the old one. */
export function Spread({ screen }: { screen: WholeScreen }): JSX.Element | null {
  const places = leftBehind(screen);
  if (places.length === 0) return null;
  const [which, them] = places.length > 1 ? ['Screens', 'them'] : ['Screen', 'it'];
  return (
    <p class="notice row spread">
      <span>
        {which} {places.map((at) => at + 1).join(', ')} kept the drawing as it was.
      </span>
      <button type="button" onClick={() => spreadDrawing(places)}>
        Change {them} too
      </button>
      <button type="button" class="quiet" onClick={() => keepApart(screen)}>
        Leave {them}
      </button>
    </p>
  );
}

export function PictureForm({
  screen,
  prepared,
}: {
  screen: WholeScreen;
  prepared?: Prepared;
}): JSX.Element {
  const { from = '', after = '', conceal, slide, marks = [], view } = screen;
  const [request, setRequest] = useState<Request>();
  const ring = (names: string[]): unknown =>
    changeScreen({ marks: [...marks, { style: 'ring', ink: 'accent', points: names.join(' ') }] });
  const mark = ({ style, points, segments }: ScreenMark, at: number): JSX.Element => (
    <Removable
      key={at}
      name={`mark ${at + 1}`}
      remove={(): unknown => changeScreen({ marks: without(marks, at) })}
    >
      A {style} on {[points, segments].filter(Boolean).join(' and ')}
    </Removable>
  );
  const letSlide = (isOn: boolean): unknown =>
    isOn
      ? setRequest({
          prompt: 'Click a point of the row.',
          use: ([name]: string[]): unknown => changeScreen({ slide: name }),
        })
      : changeScreen({ slide: undefined });
  return (
    <section class="stack">
      <h3>Picture</h3>
      <small>
        The screen keeps what the canvas shows: edit the drawing, drag a shift, zoom or step there.
        {run.value && ` Now: “${explorer.narrate(step.value).title}”${view ? ', zoomed in' : ''}.`}
      </small>
      <small>For a screen on another drawing, open that drawing and press “Add to a lesson”.</small>
      <FigureForm screen={screen} point={prepared?.point} />
      {marks.map(mark)}
      <button
        type="button"
        class="chip"
        disabled={marks.length >= MOST_LISTED}
        onClick={(): void =>
          setRequest({ prompt: 'Click the points to circle.', isMany: true, use: ring })
        }
      >
        Circle some points
      </button>
      {request && <Pointing request={request} onEnd={(): void => setRequest(undefined)} />}
      <details>
        <summary>Playback</summary>
        <div class="stack">
          <div class="field">
            Play up to this step
            <Choose
              name="Play up to this step"
              options={STARTS}
              value={from}
              onChange={(to: string): unknown => changeScreen({ from: to || undefined })}
            />
          </div>
          <Tick isOn={slide !== undefined} onChange={letSlide}>
            The reader can slide a row's shift
          </Tick>
          {hasQuestion(screen) && (
            <>
              <Tick
                isOn={!!conceal}
                onChange={(isOn: boolean): unknown => changeScreen({ conceal: isOn || undefined })}
              >
                Hide this step's outcome until it is answered
              </Tick>
              <div class="field">
                Once it is answered
                <Choose
                  name="Once it is answered"
                  options={ENDS}
                  value={after}
                  onChange={(to: string): unknown => changeScreen({ after: to || undefined })}
                />
              </div>
            </>
          )}
        </div>
      </details>
      <MethodOptions />
    </section>
  );
}
