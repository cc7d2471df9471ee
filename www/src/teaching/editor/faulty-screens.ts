import { signal } from '@preact/signals';

/** The numbers of the edited lesson's screens that have a mistake. Share reads it without the editor. */
export const faultyScreens = signal<number[]>([]);
