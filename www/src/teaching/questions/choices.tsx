// One option among several. The answer is its place.
import type { JSX } from 'preact';
import type { Explorer, Verdict } from '../../../wasm/hitseg.js';
import { ProseField } from '../../explorer/editor/writing/ProseField.tsx';
import { Rich } from '../../ui/Rich.tsx';
import { letterOf, type Screen } from '../format/lesson.ts';
import { MOST_LISTED } from '../format/limits.ts';
import { flag, keyed, listOf, phrase, prose, uid } from '../format/schema-parts.ts';
import { Choose, Claim, Removable } from './fields.tsx';
import type { Answering, Attempt, FormProps, Question, QuestionKind } from './kind.ts';

interface Choice {
  say: string;
  correct?: boolean;
  /** It is right if this claim holds. */
  when?: string;
  because?: string;
  /** Its identity, which it keeps through edits. */
  uid?: string;
}

declare module '../format/lesson.ts' {
  interface Screen {
    choices?: Choice[];
  }
}

const STANDINGS = [
  ['wrong', 'is wrong'],
  ['right', 'is right'],
  ['when', 'is right if the solver finds…'],
];

function pose(board: Explorer, screen: Screen, attempt: Attempt): Question {
  const { choices: options = [], hint = '' } = screen;
  const judge = (option?: Choice): Verdict => board.judgeOption(!!option?.correct, option?.when);
  const scores = options.map((option, at) =>
    attempt(['choices', at, 'when'], () => judge(option).score),
  );
  const right = [...scores.keys()].filter((at) => scores[at]);
  if (right.length === 0 && !scores.includes(undefined)) throw new Error('none of them is right');
  return {
    control: (answering) => <Options {...answering} options={options} right={right} />,
    judge: ([at]) => judge(options[Number(at)]),
    explain: (_, [at]) => options[Number(at)]?.because ?? `Not that one. ${hint}`,
    inWords: (value) => value.map((at) => letterOf(Number(at))).join(', '),
    solution: () => right,
  };
}

function Options(props: Answering & { options: Choice[]; right: number[] }): JSX.Element {
  const { options, right, value, isShown, check } = props;
  const button = ({ say }: Choice, at: number): JSX.Element => (
    <button
      key={at}
      type="button"
      class="choice"
      aria-pressed={isShown ? right.includes(at) : value?.[0] === at}
      onClick={() => check([at])}
    >
      <span>
        <Rich text={say} isInControl />
      </span>
    </button>
  );
  return <div class="choices">{options.map(button)}</div>;
}

function Form({ screen: { choices: options = [] }, solution, change }: FormProps): JSX.Element {
  const row = (option: Choice, at: number): JSX.Element => {
    const { say, correct, when, because = '' } = option;
    const name = `Option ${letterOf(at)}`;
    const set = (to: Partial<Choice>): unknown =>
      change({ choices: options.with(at, { ...option, ...to }) }, `choice ${at}`);
    const stand = (to: string): unknown =>
      set({ correct: to === 'right' || undefined, when: to === 'when' ? 'lp < opt' : undefined });
    const standing = when !== undefined ? 'when' : correct ? 'right' : 'wrong';
    return (
      <Removable key={at} name={name} remove={() => change({ choices: options.toSpliced(at, 1) })}>
        <ProseField
          name={name}
          placeholder={name}
          isMinor
          value={say}
          onInput={(to) => set({ say: to })}
        />
        <div class="row">
          <Choose
            name={`${name}: right or wrong`}
            options={STANDINGS}
            value={standing}
            onChange={stand}
          />
          {standing === 'when' && solution && (
            <small>{solution.includes(at) ? 'It holds.' : 'It does not hold.'}</small>
          )}
        </div>
        {when !== undefined && (
          <Claim name={`${name}: claim`} value={when} onChange={(to) => set({ when: to })} />
        )}
        {standing !== 'right' && (
          <ProseField
            name={`${name}: why not`}
            placeholder="Why it is wrong (optional)"
            isMinor
            value={because}
            onInput={(to) => set({ because: to || undefined })}
          />
        )}
      </Removable>
    );
  };
  const add = (): unknown => change({ choices: [...options, { say: '' }] });
  return (
    <>
      {options.map(row)}
      <button type="button" class="chip" disabled={options.length >= MOST_LISTED} onClick={add}>
        Add an option
      </button>
    </>
  );
}

export const choices: QuestionKind = {
  key: 'choices',
  keys: {
    choices: {
      schema: listOf(keyed({ say: prose }, { correct: flag, when: phrase, because: prose, uid })),
      name: 'The options',
    },
  },
  presets: {
    choices: {
      title: 'A choice',
      keys: { choices: [{ say: '', correct: true }, { say: '' }], ask: '' },
    },
  },
  Form,
  shape: () => 'choices',
  options: (screen) => screen.choices?.map(({ say }) => say) ?? [],
  asked: ({ choices: options = [] }) => ({ kind: 'choices', options }),
  pose,
};
