import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from '../../../ui/Dialog.tsx';
import { type Choice, Choices } from '../Choices.tsx';
import { SurpriseButton } from '../SurpriseButton.tsx';
import { ExampleCards } from './ExampleCards.tsx';
import { Generator } from './Generator.tsx';
import './examples.css';

const VIEWS: Choice<boolean>[] = [
  [false, 'Gallery'],
  [true, 'Generators'],
];

export function ExamplesDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const [isGenerating, setGenerating] = useState(false);
  return (
    <Dialog title="Examples" wide onClose={onClose}>
      <div class="stack">
        <div class="row examples-bar">
          <Choices label="Show" of={VIEWS} chosen={isGenerating} onChoose={setGenerating} />
          <SurpriseButton onOpened={onClose} />
        </div>
        {isGenerating ? <Generator onOpened={onClose} /> : <ExampleCards onOpened={onClose} />}
      </div>
    </Dialog>
  );
}
