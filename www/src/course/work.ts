// The student's work on the open lesson or challenge. The address is where it is kept.
import { computed } from '@preact/signals';
import { causeOf } from '../state/messages.ts';
import { params, setParams } from '../state/params.ts';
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

export function changeWork(changes: Partial<Work>): void {
  setParams({ answers: packWork({ ...work.peek(), ...changes }) });
}

export function changeAnswer(id: string, changes: Answer): void {
  const before = work.peek();
  changeWork({ answers: { ...before.answers, [id]: { ...answerTo(before, id), ...changes } } });
}
