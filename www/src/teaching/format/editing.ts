// What the rest of the page knows of the editor, without loading it.
import { signal } from '@preact/signals';
import type { Offers } from './lesson.ts';

/** The numbers of the edited lesson's screens that have a mistake. */
export const faultyScreens = signal<number[]>([]);
/** Changes what the edited lesson offers. */
export const offer = signal<((changes: Partial<Offers>) => void) | undefined>(undefined);
