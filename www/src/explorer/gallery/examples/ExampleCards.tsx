import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type ExampleCard, exampleCards, type Group } from '../../../../wasm/hitseg.js';
import { exampleNamed, openDrawing } from '../../../navigation/go.ts';
import { origin } from '../../../state/actions.ts';
import { theme } from '../../../state/theme.ts';
import { examplePicture } from './thumbnails.ts';

const HEADINGS: [Group, string][] = [
  ['basics', 'First steps'],
  ['theorems', 'Other guarantees'],
  ['methods', 'Other methods'],
  ['constructions', "The paper's constructions"],
];

interface Props {
  onOpened: () => void;
}

export function ExampleCards({ onOpened }: Props): JSX.Element {
  const cards = useMemo(exampleCards, []);
  const card = (example: ExampleCard): JSX.Element => (
    <Card key={example.id} example={example} onOpened={onOpened} />
  );
  const section = ([group, heading]: [Group, string]): JSX.Element => (
    <section key={group} class="example-group">
      <h3>{heading}</h3>
      <div class="example-cards">
        {cards.filter((example: ExampleCard): boolean => example.group === group).map(card)}
      </div>
    </section>
  );
  return <>{HEADINGS.map(section)}</>;
}

function Card({ example, onOpened }: Props & { example: ExampleCard }): JSX.Element {
  const picture = examplePicture(example.id, theme.value);
  const open = (): void => {
    openDrawing(exampleNamed(example.id));
    onOpened();
  };
  return (
    <button
      type="button"
      class="example-card"
      aria-current={origin.value.example === example.id}
      onClick={open}
    >
      <span class="thumbnail">{picture && <img src={picture} alt="" />}</span>
      <strong>{example.title}</strong>
      <small>{example.notes}</small>
    </button>
  );
}
