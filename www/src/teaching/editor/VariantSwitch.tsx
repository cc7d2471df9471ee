import type { JSX } from 'preact';
import { Tick } from '../../ui/Tick.tsx';
import { change, session } from './session.ts';

export function VariantSwitch(): JSX.Element {
  return (
    <Tick
      isOn={!!session.value?.draft.variants}
      onChange={(isOn) => change({ variants: isOn || undefined })}
    >
      Give each student their own variant <small>(the link asks for a student ID)</small>
    </Tick>
  );
}
