import type { JSX } from 'preact';
import { exampleNamed, openDrawing } from '../../navigation/go.ts';
import { Working } from '../../ui/Working.tsx';
import { cancelSearch, makeFractional, searching } from './fractional/change.ts';
import { SurpriseButton } from './SurpriseButton.tsx';

/** The ways on from an integral LP. */
export function MakeFractional(): JSX.Element {
  if (searching.value) return <Working label="Looking for an odd cycle" onCancel={cancelSearch} />;
  return (
    <div class="row">
      <button
        type="button"
        class="primary"
        title="Change this drawing a little, so that it has an odd cycle"
        onClick={makeFractional}
      >
        Make it fractional
      </button>
      <SurpriseButton />
      <button type="button" onClick={(): unknown => openDrawing(exampleNamed('odd-cycle'))}>
        Open a fractional example
      </button>
    </div>
  );
}
