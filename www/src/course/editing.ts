// What the rest of the page knows of the editor, without loading it.
import { signal } from '@preact/signals';
import type { Offers } from './format.ts';

/** How many screens of the edited lesson have a mistake. */
export const faultCount = signal(0);
/** Changes what the edited lesson offers. */
export const offer = signal<((changes: Partial<Offers>) => void) | undefined>(undefined);
