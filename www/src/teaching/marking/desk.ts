// What lies ready to be marked. It outlasts the dialog, and is all of marking that a first visit downloads.
import { signal } from '@preact/signals';
import type { OtherKind } from '../../explorer/files/kinds.ts';
import type { Arrival } from '../../explorer/files/source.ts';

export const isMarking = signal(false);
export const pasted = signal('');
export const openedFiles = signal<Required<Arrival>[]>([]);

const HAND_IN = /answers(?:=(?:3D)?|%(?:25)*3D|-3D)v\d+\./;
/** The headings of Moodle's grading worksheet, and of Canvas's gradebook. */
const GRADEBOOK = /^.*(?:Maximum Grade|SIS (?:User|Login) ID)|^\W*Points Possible/m;

/** A file replaces an earlier one of the same name. */
export function addFile(contents: Blob, name: string): void {
  const others = openedFiles.peek().filter((other): boolean => other.name !== name);
  openedFiles.value = [...others, { contents, name }];
}

function isForMarking(name: string | undefined, start: string): boolean {
  if (isMarking.peek() || /\.eml$/i.test(name ?? '')) return true;
  const text = start.replace(/\0|=\r?\n/g, '');
  // A drawing's notes may hold any link.
  return !/^\W{0,3}(?:[{[]|<\?xml|<ipe)/.test(text) && (HAND_IN.test(text) || GRADEBOOK.test(text));
}

export const HAND_INS: OtherKind = {
  takes: isForMarking,
  takesSeveral: true,
  open: async (contents: Blob, name: string | undefined): Promise<void> => {
    if (name) addFile(contents, name);
    else pasted.value = [pasted.peek(), await contents.text()].filter(Boolean).join('\n\n');
    isMarking.value = true;
  },
};
