import { signal } from '@preact/signals';
import type { ComponentType, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { showProblem } from '../state/messages.ts';
import { useWorking } from './subject.ts';

/** A component whose code is downloaded when it is first shown. */
export function lazy<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  const loaded = signal<ComponentType<Props> | undefined>(undefined);
  const download = async (): Promise<void> => {
    try {
      loaded.value = await load();
    } catch (error) {
      // The network's failures never come here: they are waited out.
      showProblem(`A part of the page could not be started (${error}). Try reloading the page.`);
    }
  };
  return (props: Props): JSX.Element | null => {
    // Each time that it is wanted anew, so that the user is told again if it is held up.
    useState((): unknown => loaded.peek() ?? download());
    const Loaded = loaded.value;
    useWorking(!Loaded);
    return Loaded ? <Loaded {...props} /> : null;
  };
}
