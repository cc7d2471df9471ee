// A number or a formula, typed.
import type { JSX } from 'preact';
import type { Explorer, Verdict } from '../../../wasm/hitseg.js';
import { ProseField } from '../../explorer/editor/writing/ProseField.tsx';
import type { Screen } from '../format/lesson.ts';
import { MOST_LISTED } from '../format/limits.ts';
import { keyed, listOf, phrase, prose } from '../format/schema-parts.ts';
import { detailOf, explain } from './feedback.ts';
import { Expression, Removable, without } from './fields.tsx';
import type { Answering, Attempt, FormProps, Question, QuestionKind } from './kind.ts';
import { ReadAs } from './ReadAs.tsx';

/** A wrong number that has a reason of its own. */
interface Trap {
  equals: string;
  say: string;
}

declare module '../format/lesson.ts' {
  interface Screen {
    number?: string;
    traps?: Trap[];
  }
}

function pose(board: Explorer, screen: Screen, attempt: Attempt): Question {
  const { number: key = '', traps = [], hint = '' } = screen;
  if (!key.trim()) throw new Error('it is not given yet');
  board.lessonValue(key);
  for (const [at, { equals }] of traps.entries()) {
    attempt(['traps', at, 'equals'], () => board.lessonValue(equals));
  }
  const solution = board.lessonText(key);
  const wrongValues = traps.map(({ equals }) => equals);
  const why = (verdict: Verdict): string => {
    if (verdict.outcome === 'trap') return traps[Number(detailOf(verdict, 'trap'))].say;
    return verdict.outcome.startsWith('too-') ? `${explain(verdict)} ${hint}` : explain(verdict);
  };
  return {
    control: (answering) => <NumberAnswer {...answering} solution={solution} />,
    judge: ([typed = '']) => board.judgeNumber(key, wrongValues, String(typed)),
    explain: why,
    inWords: ([typed = '']) => String(typed),
    solution: () => [solution],
  };
}

function NumberAnswer(props: Answering & { solution: string }): JSX.Element {
  const { solution, value, verdict, isShown, offers, give, check } = props;
  const typed = isShown ? solution : (value?.[0] ?? '');
  const submit = (event: Event): void => {
    event.preventDefault();
    check([typed]);
  };
  return (
    <form class="row" onSubmit={submit}>
      <input
        type="text"
        aria-label="Your answer"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        dir="ltr"
        placeholder="a number or formula"
        size={18}
        maxLength={200}
        required
        value={typed}
        onInput={({ currentTarget }) => give([currentTarget.value])}
      />
      {offers.hints && (
        <button type="submit" class="primary">
          Check
        </button>
      )}
      {!isShown && verdict?.outcome !== 'unreadable' && <ReadAs typed={String(typed)} />}
    </form>
  );
}

function Form({ screen: { number: key = '', traps = [] }, change }: FormProps): JSX.Element {
  const trap = ({ equals, say }: Trap, at: number): JSX.Element => {
    const set = (to: Partial<Trap>): unknown =>
      change({ traps: traps.with(at, { equals, say, ...to }) }, `trap ${at}`);
    return (
      <Removable
        key={at}
        name={`likely mistake ${at + 1}`}
        remove={() => change({ traps: without(traps, at) })}
      >
        <Expression
          name={`Likely mistake ${at + 1}`}
          value={equals}
          onChange={(to) => set({ equals: to })}
        />
        <ProseField
          name={`Reply ${at + 1}`}
          placeholder="What to say to it"
          isMinor
          value={say}
          onInput={(to) => set({ say: to })}
        />
      </Removable>
    );
  };
  const add = (): unknown => change({ traps: [...traps, { equals: '', say: '' }] });
  return (
    <>
      <small>The right answer</small>
      <Expression
        name="Right answer"
        value={key}
        onChange={(to) => change({ number: to }, 'number')}
      />
      {traps.map(trap)}
      <button type="button" class="chip" disabled={traps.length >= MOST_LISTED} onClick={add}>
        Reply to a likely mistake
      </button>
    </>
  );
}

export const number: QuestionKind = {
  key: 'number',
  keys: {
    number: { schema: phrase, name: 'The right answer' },
    traps: { schema: listOf(keyed({ equals: phrase, say: prose })), name: 'A likely mistake' },
  },
  presets: { number: { title: 'A number', keys: { number: '', ask: '' } } },
  Form,
  shape: () => 'number',
  isTyped: true,
  asked: ({ number: key = '', traps = [] }) => ({
    kind: 'number',
    key,
    traps: traps.map(({ equals }) => equals),
  }),
  pose,
};
