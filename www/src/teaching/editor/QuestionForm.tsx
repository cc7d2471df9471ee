import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { runCommand } from '../../explorer/editor/commands.ts';
import { Pointing, type Request } from '../../explorer/editor/writing/Pointing.tsx';
import { ProseField } from '../../explorer/editor/writing/ProseField.tsx';
import { makeFractional, searching } from '../../explorer/gallery/fractional/change.ts';
import { newShifts } from '../../state/actions.ts';
import { drawing, run, runVersion } from '../../state/facts.ts';
import { seek } from '../../state/playback.ts';
import { NumberField } from '../../ui/NumberField.tsx';
import type { Screen } from '../format/lesson.ts';
import { MOST_POINTS } from '../format/limits.ts';
import { Choose } from '../questions/fields.tsx';
import type { Preset } from '../questions/kind.ts';
import { kindOf } from '../questions/kinds.ts';
import type { Checked } from '../screens/checking.ts';
import { stepOf } from './capturing.ts';
import { capture, goToStep } from './following.ts';
import { candidates, isStockWording, keysFor, NO_QUESTION, PRESETS, presetOf } from './presets.ts';
import { changeScreen, screen as openScreen } from './session.ts';

/** As in src/web/page/lessons.rs. */
const MOST_POINTS_ASKED = 100;

interface Props {
  screen: Screen;
  report?: Checked;
}

function pose(preset: Preset | undefined, name?: string): void {
  capture();
  // A selection's card would lie over the question's shelf.
  runCommand('select-none');
  const before = openScreen.peek()?.ask;
  const keys = preset && { ...preset.keys, ...keysFor(preset, name) };
  const ask = preset && !isStockWording(before) ? before : keys?.ask;
  const still = keys && 'step' in keys && { from: undefined };
  changeScreen({
    ...NO_QUESTION,
    ...keys,
    ...still,
    ask,
    ...(!preset && { hint: undefined, right: undefined }),
  });
  goToStep();
}

/** Why the open drawing does not suit, if it does not. */
function obstacleTo(preset: Preset): string | undefined {
  if (!run.value) return 'First draw something that can be solved.';
  if (preset.needsSmallDrawing && drawing.value.points > MOST_POINTS_ASKED) {
    return `This question takes a drawing of at most ${MOST_POINTS_ASKED} points.`;
  }
  return preset.pointing && candidates(preset).length === 0 ? preset.pointing.lack : undefined;
}

/** Waits for a drawing that suits the question, then for its point. */
function Posing({ preset, onEnd }: { preset: Preset; onEnd: () => void }): JSX.Element {
  runVersion.value;
  const obstacle = obstacleTo(preset);
  if (!obstacle && preset.pointing) {
    const use = ([name]: string[]): void => pose(preset, name);
    const request: Request = { prompt: preset.pointing.prompt, among: candidates(preset), use };
    return <Pointing request={request} onEnd={onEnd} />;
  }
  return (
    <div class="notice stack" role="status">
      <p>{obstacle ?? 'Now choose the question again.'}</p>
      <div class="row">
        {preset.pointing && run.value?.phases && <WaysToVary />}
        <button type="button" onClick={onEnd}>
          Cancel
        </button>
      </div>
    </div>
  );
}

function WaysToVary(): JSX.Element {
  return run.value?.integral ? (
    <button type="button" disabled={searching.value} onClick={makeFractional}>
      Make it fractional
    </button>
  ) : (
    <button type="button" onClick={newShifts}>
      Try other shifts
    </button>
  );
}

export function QuestionForm({ screen, report }: Props): JSX.Element {
  const [pending, setPending] = useState<string>();
  const kind = presetOf(screen);
  const choose = (key: string): void => {
    const chosen = PRESETS.get(key);
    const waits = chosen && (chosen.pointing || obstacleTo(chosen));
    setPending(waits ? key : undefined);
    if (!waits && key !== kind) pose(chosen);
    if (chosen?.pointing) seek(stepOf(chosen.pointing.step) ?? 0);
  };
  const titles = [...PRESETS].map(([key, { title }]) => [key, title]);
  const Form = kindOf(screen)?.Form;
  const prose = (key: 'ask' | 'hint' | 'right', name: string, placeholder: string): JSX.Element => (
    <ProseField
      {...{ name, placeholder }}
      isMinor
      value={screen[key] ?? ''}
      onInput={(text: string): unknown => changeScreen({ [key]: text || undefined }, key)}
    />
  );
  return (
    <section class="stack">
      <div class="field">
        <h3>Question</h3>
        <Choose
          name="Kind of question"
          options={[['', 'None'], ...titles]}
          value={pending ?? kind}
          onChange={choose}
        />
      </div>
      {pending && (
        <Posing
          key={pending}
          preset={PRESETS.get(pending) as Preset}
          onEnd={(): void => setPending(undefined)}
        />
      )}
      {kind && !pending && (
        <>
          {prose('ask', 'Question', 'What you ask')}
          {Form && <Form screen={screen} solution={report?.solution} change={changeScreen} />}
          <div class="field">
            <p class="solution" data-testid="solution">
              {report?.solutionInWords && `A right answer: ${report.solutionInWords}`}
            </p>
            {PRESETS.get(kind)?.pointing && (
              <button type="button" class="chip" onClick={(): void => choose(kind)}>
                Point again
              </button>
            )}
          </div>
          {report && <Doubts screen={screen} report={report} />}
          <Worth points={screen.points} />
          <details open={!!(screen.hint || screen.right)}>
            <summary>Hint and explanation</summary>
            <div class="stack">
              {prose('hint', 'Hint', 'A hint, after a wrong answer')}
              {prose('right', 'Explanation', 'An explanation, once it is answered')}
            </div>
          </details>
        </>
      )}
    </section>
  );
}

function Worth({ points = 1 }: Pick<Screen, 'points'>): JSX.Element {
  const set = (to: number): unknown => changeScreen({ points: to === 1 ? undefined : to });
  return (
    <div class="field">
      <small>{points === 0 ? 'It is left out of the mark' : 'Points in homework'}</small>
      <NumberField
        name="Points in homework"
        min={0}
        max={MOST_POINTS}
        value={points}
        onCommit={set}
      />
    </div>
  );
}

/** What is no mistake, but makes a poor question. */
function Doubts({
  screen,
  report: { prepared, solutionInWords },
}: Required<Props>): JSX.Element | null {
  const { task, conceal } = screen;
  const preset = PRESETS.get(presetOf(screen));
  if (!prepared?.question || !task || !preset || !run.value) return null;
  const own = keysFor(preset, task.split(' ').at(-1));
  const latest = stepOf(own.step) ?? 0;
  const isSpoilt =
    prepared.step > Math.max(latest, own.task === 'masses' ? 0 : 1) ||
    (own.conceal && !conceal && prepared.step === latest);
  if (isSpoilt) {
    const mend = (): void => {
      changeScreen({ step: own.step, conceal: own.conceal, from: undefined });
      goToStep();
    };
    return (
      <p class="notice field">
        At this step, the picture may give the answer away.
        <button type="button" onClick={mend}>
          Hide it
        </button>
      </p>
    );
  }
  if (solutionInWords === 'none') {
    return (
      <p class="notice field">
        There is nothing to mark in this run. <WaysToVary />
      </p>
    );
  }
  return run.value.integral && own.conceal ? (
    <p class="notice field">
      Every mass is 0 or 1, so the shifts do not matter. <WaysToVary />
    </p>
  ) : null;
}
