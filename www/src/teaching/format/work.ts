// The student's work on the open lesson or challenge. The address is where it is kept.
import { computed } from '@preact/signals';
import { causeOf } from '../../state/messages.ts';
import { params, setParams } from '../../state/params.ts';
import { type Answer, answerTo, packWork, unpackWork, type Work } from './answers.ts';

const packed = computed((): string | undefined => params.value.answers);

/** With the reason, if the address's answers cannot be read. */
export const work = computed((): Work & { failure?: string } => {
  try {
    return packed.value === undefined ? { answers: {} } : unpackWork(packed.value);
  } catch (error) {
    return { answers: {}, failure: causeOf(error) };
  }
});

let written: string | undefined;
let arrivals = 0;

/** Whether these answers were given on this page just now, and did not come with a link. */
export function isOwnWork(answers: string | undefined): boolean {
  return answers !== undefined && answers === written;
}

/** It rises when other answers take the place of those on the page. */
export const workVersion = computed((): number =>
  isOwnWork(packed.value) ? arrivals : ++arrivals,
);

export function changeWork(changes: Partial<Work>): void {
  written = packWork({ ...work.peek(), ...changes });
  setParams({ answers: written });
}

export function changeAnswer(id: string, changes: Answer): void {
  const before = work.peek();
  changeWork({ answers: { ...before.answers, [id]: { ...answerTo(before, id), ...changes } } });
}
