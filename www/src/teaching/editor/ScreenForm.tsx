import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Mark } from '../../../wasm/hitseg.js';
import { ProseField } from '../../explorer/editor/writing/ProseField.tsx';
import { causeOf } from '../../state/messages.ts';
import { viewOverride } from '../../state/view.ts';
import { useMarks } from '../../ui/hooks.ts';
import type { WholeScreen } from '../format/lesson.ts';
import { LONGEST_TITLE, MOST_LISTED } from '../format/limits.ts';
import { Claim, Line, Removable, without } from '../questions/fields.tsx';
import { KEYS_OF_KINDS } from '../questions/kinds.ts';
import type { Checked } from '../screens/checking.ts';
import type { Fault } from '../screens/preparing.ts';
import { PictureForm, Spread } from './PictureForm.tsx';
import { QuestionForm } from './QuestionForm.tsx';
import { reportOn } from './reports.ts';
import { changeScreen } from './session.ts';
import { VariantForm } from './VariantForm.tsx';

/** What the form calls each key. */
const PLACES: Record<string, string> = {
  drawing: 'The drawing',
  text: 'The text',
  claims: 'A claim',
  ask: 'The question',
  ...Object.fromEntries(Object.entries(KEYS_OF_KINDS).map(([key, { name }]) => [key, name])),
  hint: 'The hint',
  right: 'The explanation',
  marks: 'A mark',
  show: 'The proof section',
};

function inWords({ path: [key], cause }: Fault): string {
  return causeOf(`${PLACES[key] ?? 'The picture'}: ${cause}`);
}

export function ScreenForm({ screen }: { screen: WholeScreen }): JSX.Element {
  const { title, text = '', claims = [], conceal, strip } = screen;
  // The last report stands while the next is on its way, so that typing does not flicker.
  const latest = useRef<Checked | undefined>(undefined);
  latest.current = reportOn(screen) ?? latest.current;
  const report = latest.current;
  useMarks(
    'lesson',
    useMemo((): Mark[] => report?.prepared?.marks ?? [], [report]),
  );
  useLayoutEffect((): (() => void) => {
    viewOverride.value = { conceal: !!conceal, strip: strip ?? true };
    return (): void => {
      viewOverride.value = {};
    };
  }, [conceal, strip]);

  const claim = (value: string, at: number): JSX.Element => (
    <Removable
      key={at}
      name={`claim ${at + 1}`}
      remove={(): unknown => changeScreen({ claims: without(claims, at) })}
    >
      <Claim
        name={`Claim ${at + 1}`}
        value={value}
        onChange={(to: string): unknown =>
          changeScreen({ claims: claims.with(at, to) }, `claim ${at}`)
        }
      />
    </Removable>
  );
  // A cause is told once, at the last place that it spoils.
  const byCause = report?.faults.map((fault: Fault): [string, Fault] => [fault.cause, fault]);
  const faults = [...new Map(byCause).values()].map(inWords);
  return (
    <>
      <div class="panel-body stack screen-form">
        <Line
          name="Screen title"
          longest={LONGEST_TITLE}
          value={title}
          onChange={(to: string): unknown => changeScreen({ title: to }, 'title')}
        />
        <ProseField
          name="Text"
          placeholder="What the screen says. A formula goes between dollars: $x_p \le 1$."
          rows={4}
          value={text}
          onInput={(to: string): unknown => changeScreen({ text: to || undefined }, 'text')}
        />
        <QuestionForm screen={screen} report={report} />
        <VariantForm screen={screen} />
        <PictureForm screen={screen} prepared={report?.prepared} />
        <section class="stack">
          <h3>Claims</h3>
          <small>
            The facts that your text relies on. You are told if an edit makes one false.
          </small>
          {claims.map(claim)}
          <button
            type="button"
            class="chip"
            disabled={claims.length >= MOST_LISTED}
            onClick={(): unknown => changeScreen({ claims: [...claims, 'lp <= opt'] })}
          >
            Add a claim
          </button>
        </section>
      </div>
      <div class="stack screen-news" role="status">
        <Spread screen={screen} />
        {faults.length > 0 && (
          <div class="notice bad" data-testid="faults">
            {faults.map(
              (words: string): JSX.Element => (
                <p key={words}>{words}</p>
              ),
            )}
          </div>
        )}
      </div>
    </>
  );
}
