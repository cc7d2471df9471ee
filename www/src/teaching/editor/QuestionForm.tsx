import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { runCommand } from '../../explorer/editor/commands.ts';
import { Pointing, type Request } from '../../explorer/editor/writing/Pointing.tsx';
import { ProseField } from '../../explorer/editor/writing/ProseField.tsx';
import { makeFractional, searching } from '../../explorer/gallery/fractional/change.ts';
import { newShifts } from '../../state/actions.ts';
import { drawing, run, runVersion } from '../../state/facts.ts';
import { seek } from '../../state/playback.ts';
import type { Screen } from '../format/lesson.ts';
import type { Checked } from '../screens/checking.ts';
import { ChoicesForm, NumberForm } from './AnswerForms.tsx';
import { stepOf } from './capturing.ts';
import { Choose, Claim } from './fields.tsx';
import { capture, goToStep } from './following.ts';
import {
  candidates,
  isStockWording,
  KINDS,
  type Kind,
  keysFor,
  kindOf,
  NO_QUESTION,
} from './questions.ts';
import { changeScreen, screen as openScreen } from './session.ts';

/** As in src/web/page/lessons.rs. */
const MOST_POINTS_ASKED = 100;

interface Props {
  screen: Screen;
  report?: Checked;
}

function pose(kind: Kind | undefined, name?: string): void {
  capture();
  // A selection's card would lie over the question's shelf.
  runCommand('select-none');
  const before = openScreen.peek()?.ask;
  const keys = kind && { ...kind.keys, ...keysFor(kind, name) };
  const ask = kind && !isStockWording(before) ? before : keys?.ask;
  const still = keys && 'step' in keys && { from: undefined };
  changeScreen({
    ...NO_QUESTION,
    ...keys,
    ...still,
    ask,
    ...(!kind && { hint: undefined, right: undefined }),
  });
  goToStep();
}

/** Why the open drawing does not suit, if it does not. */
function obstacleTo(kind: Kind): string | undefined {
  if (!run.value) return 'First draw something that can be solved.';
  const isTask = kind.pointing || (kind.keys.task && kind.keys.task !== 'steps');
  if (isTask && drawing.value.points > MOST_POINTS_ASKED) {
    return `This question takes a drawing of at most ${MOST_POINTS_ASKED} points.`;
  }
  return kind.pointing && candidates(kind).length === 0 ? kind.pointing.lack : undefined;
}

/** Waits for a drawing that suits the question, then for its point. */
function Posing({ kind, onEnd }: { kind: Kind; onEnd: () => void }): JSX.Element {
  runVersion.value;
  const obstacle = obstacleTo(kind);
  if (!obstacle && kind.pointing) {
    const use = ([name]: string[]): void => pose(kind, name);
    const request: Request = { prompt: kind.pointing.prompt, among: candidates(kind), use };
    return <Pointing request={request} onEnd={onEnd} />;
  }
  return (
    <div class="notice stack" role="status">
      <p>{obstacle ?? 'Now choose the question again.'}</p>
      <div class="row">
        {kind.pointing && run.value?.phases && <WaysToVary />}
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
  const kind = kindOf(screen);
  const choose = (key: string): void => {
    const chosen = Object.hasOwn(KINDS, key) ? KINDS[key] : undefined;
    const waits = chosen && (chosen.pointing || obstacleTo(chosen));
    setPending(waits ? key : undefined);
    if (!waits && key !== kind) pose(chosen);
    if (chosen?.pointing) seek(stepOf(chosen.pointing.step) ?? 0);
  };
  const titles = Object.entries(KINDS).map(([key, { title }]: [string, Kind]): string[] => [
    key,
    title,
  ]);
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
        <Posing key={pending} kind={KINDS[pending]} onEnd={(): void => setPending(undefined)} />
      )}
      {kind && !pending && (
        <>
          {prose('ask', 'Question', 'What you ask')}
          {screen.number !== undefined && <NumberForm screen={screen} />}
          {screen.choices && (
            <ChoicesForm choices={screen.choices} truths={report?.prepared?.truths} />
          )}
          {screen.until !== undefined && (
            <Claim
              name="Goal"
              value={screen.until}
              onChange={(until: string): unknown => changeScreen({ until }, 'until')}
            />
          )}
          <div class="field">
            <p class="solution" data-testid="solution">
              {report?.solution && `A right answer: ${report.solution}`}
            </p>
            {KINDS[kind]?.pointing && (
              <button type="button" class="chip" onClick={(): void => choose(kind)}>
                Point again
              </button>
            )}
          </div>
          {report && <Doubts screen={screen} report={report} />}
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

/** What is no mistake, but makes a poor question. */
function Doubts({ screen, report: { prepared, solution } }: Required<Props>): JSX.Element | null {
  const { task, conceal } = screen;
  const kind = Object.hasOwn(KINDS, kindOf(screen)) ? KINDS[kindOf(screen)] : undefined;
  if (!prepared?.isAsking || !task || !kind || !run.value) return null;
  const own = keysFor(kind, task.split(' ').at(-1));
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
  if (solution === 'none') {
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
