// The right and wrong answers of the two questions that are not answered on the drawing.
import type { JSX } from 'preact';
import { ProseField } from '../../explorer/editor/writing/ProseField.tsx';
import type { Choice, Screen, Trap } from '../format/lesson.ts';
import { MOST_LISTED } from '../format/limits.ts';
import { letterOf } from '../player/solution.ts';
import { Choose, Claim, Expression, Removable, without } from './fields.tsx';
import { changeScreen } from './session.ts';

export function NumberForm({
  screen: { number = '', traps = [] },
}: {
  screen: Screen;
}): JSX.Element {
  const trap = ({ equals, say }: Trap, at: number): JSX.Element => {
    const set = (to: Partial<Trap>): unknown =>
      changeScreen({ traps: traps.with(at, { equals, say, ...to }) }, `trap ${at}`);
    return (
      <Removable
        key={at}
        name={`likely mistake ${at + 1}`}
        remove={(): unknown => changeScreen({ traps: without(traps, at) })}
      >
        <Expression
          name={`Likely mistake ${at + 1}`}
          value={equals}
          onChange={(to: string): unknown => set({ equals: to })}
        />
        <ProseField
          name={`Reply ${at + 1}`}
          placeholder="What to say to it"
          isMinor
          value={say}
          onInput={(to: string): unknown => set({ say: to })}
        />
      </Removable>
    );
  };
  const add = (): unknown => changeScreen({ traps: [...traps, { equals: '', say: '' }] });
  return (
    <>
      <small>The right answer</small>
      <Expression
        name="Right answer"
        value={number}
        onChange={(to: string): unknown => changeScreen({ number: to }, 'number')}
      />
      {traps.map(trap)}
      <button type="button" class="chip" disabled={traps.length >= MOST_LISTED} onClick={add}>
        Reply to a likely mistake
      </button>
    </>
  );
}

const STANDINGS = [
  ['wrong', 'is wrong'],
  ['right', 'is right'],
  ['when', 'is right if the solver finds…'],
];

export function ChoicesForm({
  choices,
  truths,
}: {
  choices: Choice[];
  truths?: boolean[];
}): JSX.Element {
  const row = (choice: Choice, at: number): JSX.Element => {
    const { say, correct, when, because = '' } = choice;
    const name = `Option ${letterOf(at)}`;
    const set = (to: Partial<Choice>): unknown =>
      changeScreen({ choices: choices.with(at, { ...choice, ...to }) }, `choice ${at}`);
    const stand = (to: string): unknown =>
      set({ correct: to === 'right' || undefined, when: to === 'when' ? 'lp < opt' : undefined });
    const standing = when !== undefined ? 'when' : correct ? 'right' : 'wrong';
    const remove = (): unknown => changeScreen({ choices: choices.toSpliced(at, 1) });
    return (
      <Removable key={at} name={name} remove={remove}>
        <ProseField
          name={name}
          placeholder={name}
          isMinor
          value={say}
          onInput={(to: string): unknown => set({ say: to })}
        />
        <div class="row">
          <Choose
            name={`${name}: right or wrong`}
            options={STANDINGS}
            value={standing}
            onChange={stand}
          />
          {standing === 'when' && truths && (
            <small>{truths[at] ? 'It holds.' : 'It does not hold.'}</small>
          )}
        </div>
        {when !== undefined && (
          <Claim
            name={`${name}: claim`}
            value={when}
            onChange={(to: string): unknown => set({ when: to })}
          />
        )}
        {standing !== 'right' && (
          <ProseField
            name={`${name}: why not`}
            placeholder="Why it is wrong (optional)"
            isMinor
            value={because}
            onInput={(to: string): unknown => set({ because: to || undefined })}
          />
        )}
      </Removable>
    );
  };
  const add = (): unknown => changeScreen({ choices: [...choices, { say: '' }] });
  return (
    <>
      {choices.map(row)}
      <button type="button" class="chip" disabled={choices.length >= MOST_LISTED} onClick={add}>
        Add an option
      </button>
    </>
  );
}
