import { Dices } from 'lucide';
import type { JSX } from 'preact';
import { Icon } from '../../ui/Icon.tsx';
import { surprise } from './generating.ts';

export function SurpriseButton({ onOpened }: { onOpened?: () => void }): JSX.Element {
  return (
    <button
      type="button"
      title="A new small drawing whose LP is fractional"
      onClick={(): unknown => surprise().then(onOpened)}
    >
      <Icon of={Dices} />
      Surprise me
    </button>
  );
}
