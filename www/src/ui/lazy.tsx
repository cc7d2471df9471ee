import { signal } from '@preact/signals';
import type { ComponentType, JSX } from 'preact';
import { showProblem } from '../state/messages.ts';
import { useWorking } from './subject.ts';

/** A component whose code is downloaded when it is first shown. */
export function lazy<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  const loaded = signal<ComponentType<Props> | undefined>(undefined);
  let isAskedFor = false;
  const download = async (): Promise<void> => {
    isAskedFor = true;
    try {
      loaded.value = await load();
    } catch (error) {
      // The network's failures never come here: they are waited out.
      showProblem(`A part of the page could not be started (${error}). Try reloading the page.`);
    }
  };
  return (props: Props): JSX.Element | null => {
    if (!isAskedFor) download();
    const Loaded = loaded.value;
    useWorking(!Loaded);
    return Loaded ? <Loaded {...props} /> : null;
  };
}
