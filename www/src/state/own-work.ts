// The student's own work on a lesson, gathered from all its versions that were answered here.
import { signal } from '@preact/signals';
import * as stored from '../storage/work.ts';
import { CLEARED, type Entry, NAME } from '../storage/work.ts';
import { isBegun, unpackWork, type Work } from '../teaching/format/answers.ts';
import {
  carried,
  isSameLesson,
  type Match,
  matchQuestions,
  type Outline,
} from '../teaching/format/matching.ts';

export type Entries = Map<string, Entry>;

/** Rises with every change to stored work, in this tab or another. */
export const workRevision = signal(0);

export function followOtherTabs(): void {
  const changed = (): void => {
    workRevision.value++;
  };
  window.addEventListener('storage', changed);
  // A page that the browser had put aside has heard of nothing.
  window.addEventListener('pageshow', changed);
}

export function entriesOf({ name, answers }: Work, time: number): Entries {
  const entries: Entries = new Map(
    Object.entries(answers).map(([id, answer]) => [id, { time, answer }]),
  );
  return name === undefined ? entries : entries.set(NAME, { time, text: name });
}

export function workOf(entries: Entries): Work {
  const answers = [...entries].flatMap(([id, { answer }]) => (answer ? [[id, answer]] : []));
  // Sorted, so that the same work always gives the same link.
  return { name: entries.get(NAME)?.text, answers: Object.fromEntries(answers.sort()) };
}

/** As an earlier release stored them. */
function packedEntries(version: string): Entries {
  try {
    const packed = stored.readPacked(version);
    return packed ? entriesOf(unpackWork(packed), 0) : new Map();
  } catch {
    return new Map();
  }
}

/** Those who have answered a version of this lesson here. */
export function studentsOf(outline: Outline): string[] {
  const isOurs = (other: Outline): boolean =>
    isSameLesson(other, outline, matchQuestions(other, outline));
  const students = stored
    .readOutlines()
    .flatMap((other) => (other.student && isOurs(other) ? [other.student] : []));
  return [...new Set(students)].sort();
}

export class OwnWork {
  readonly outline: Outline;
  /** By version: how its questions match ours, or nothing if it is another lesson. */
  readonly #relations = new Map<string, Match[] | undefined>();
  #isOutlineStored = false;

  constructor(outline: Outline, student?: string) {
    const version = `${outline.version}~${encodeURIComponent(student?.toWellFormed() ?? '')}`;
    this.outline = student ? { ...outline, version, student } : outline;
  }

  #otherVersions(): [string, Match[]][] {
    if (this.outline.questions.length === 0) return [];
    return stored.readOutlines().flatMap((other): [string, Match[]][] => {
      if (other.version === this.outline.version || other.student !== this.outline.student)
        return [];
      if (!this.#relations.has(other.version)) {
        const matches = matchQuestions(other, this.outline);
        const isSame = isSameLesson(other, this.outline, matches);
        this.#relations.set(other.version, isSame ? matches : undefined);
      }
      const matches = this.#relations.get(other.version);
      return matches ? [[other.version, matches]] : [];
    });
  }

  read(): Entries {
    const { version } = this.outline;
    const own: Entries = new Map([...packedEntries(version), ...stored.readEntries(version)]);
    const merged = new Map(own);
    const offer = (slot: string, entry: Entry | undefined): void => {
      const rival = merged.get(slot);
      if (!entry || entry.time < (own.get(CLEARED)?.time ?? 0)) return;
      // The bare record that a solution was seen replaces no answer.
      const isBare = ({ answer }: Entry): boolean => !!answer && !isBegun(answer);
      const isRivalKept =
        rival && (isBare(rival) === isBare(entry) ? rival.time >= entry.time : isBare(entry));
      const latest = isRivalKept ? rival : entry;
      const peeks = [entry.answer, rival?.answer].filter((answer) => answer?.peeked);
      const restarted = peeks.every((answer) => answer?.restarted) || undefined;
      const answer = { ...latest.answer, peeked: true, restarted };
      merged.set(slot, peeks.length > 0 ? { ...latest, answer } : latest);
    };
    for (const [other, matches] of this.#otherVersions()) {
      const theirs = stored.readEntries(other);
      offer(NAME, theirs.get(NAME));
      for (const match of matches) {
        const { from, to } = match;
        const entry = theirs.get(from.id);
        // An answer that was given on this very drawing comes before one given on another.
        if (!entry?.answer || (own.has(to.id) && from.drawing !== to.drawing)) continue;
        const answer = carried(entry.answer, match);
        if (answer) offer(to.id, { time: entry.time, answer });
      }
    }
    return merged;
  }

  write(entries: Entries): void {
    const hasAnswer = [...entries.values()].some(({ answer }) => answer);
    if (hasAnswer && !this.#isOutlineStored) stored.writeOutline(this.outline);
    this.#isOutlineStored ||= hasAnswer && stored.canStore(this.outline.version);
    for (const [slot, entry] of entries) stored.writeEntry(this.outline.version, slot, entry);
    workRevision.value = workRevision.peek() + 1;
  }

  clear(time: number): void {
    const versions = [this.outline.version, ...this.#otherVersions().map(([other]) => other)];
    for (const version of versions) stored.clearEntries(version, time);
    workRevision.value = workRevision.peek() + 1;
  }
}
