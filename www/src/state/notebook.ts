// The answers that a lesson or a challenge shows: the student's own, or those that a link brought.
import { computed, type ReadonlySignal, signal } from '@preact/signals';
import { CLEARED, canStore, NAME, SCREEN } from '../storage/work.ts';
import {
  type Answer,
  answerTo,
  isBegun,
  isEmpty,
  packWork,
  unpackWork,
  type Work,
} from '../teaching/format/answers.ts';
import type { Outline } from '../teaching/format/matching.ts';
import { causeOf } from './messages.ts';
import { type Entries, entriesOf, OwnWork, workOf, workRevision } from './own-work.ts';

/** Left on a history entry, it says that the answers in its address are the student's own. */
export interface Receipt {
  version: string;
  time: number;
}

/** What an address brought. */
export interface Arrival {
  answers?: string;
  receipt?: Receipt;
  /** The ID that was typed. It comes before the one in the answers. */
  student?: string;
}

const NOTHING: Work = { answers: {} };

function isSame(a: Answer | undefined, b: Answer | undefined): boolean {
  const inOrder = (answer: Answer = {}): string =>
    JSON.stringify([answer.value, answer.state, !!answer.peeked]);
  return inOrder(a) === inOrder(b);
}

/** What is left of the answers if only the record of the solutions that were seen is kept. */
function peeksIn({ answers }: Work): Work {
  const peeks = Object.entries(answers).flatMap(([id, { peeked, variant } = {}]) =>
    peeked ? [[id, { peeked, restarted: true, ...(variant && { variant }) }]] : [],
  );
  return { answers: Object.fromEntries(peeks) };
}

function isFilled(entries: Entries, slot: string): boolean {
  const entry = entries.get(slot);
  return entry?.text !== undefined || isBegun(entry?.answer);
}

function latestTime(entries: Entries): number {
  const times = [...entries].map(([slot, { time }]) => (slot === SCREEN ? 0 : time));
  return Math.max(0, ...times);
}

export class Notebook {
  /** Why the address's answers could not be read. */
  readonly failure?: string;
  /** Whose answers these are, in a lesson with variants. */
  readonly student?: string;
  readonly #own?: OwnWork;
  /** By the screen's id: which variant it shows. */
  readonly #stamps = signal<Record<string, string> | undefined>(undefined);
  readonly #entries: ReadonlySignal<Entries> = computed((): Entries => {
    workRevision.value;
    return this.#own?.read() ?? new Map();
  });
  /** Answers that are shown in place of the student's own, and are not stored. */
  readonly #apart = signal<Work | undefined>(undefined);
  /** The slots of those that were changed on this page. */
  readonly #changedApart = new Set<string>();

  readonly #ownWork: ReadonlySignal<Work> = computed((): Work => workOf(this.#entries.value));
  readonly work: ReadonlySignal<Work> = computed((): Work => {
    const [own, apart] = [this.#onVariant(this.#ownWork.value), this.#apart.value];
    if (!apart) return own;
    // A link from before a solution was seen does not take that back.
    const work = this.#onVariant(apart);
    for (const [id, peek] of Object.entries(peeksIn(own).answers)) {
      work.answers[id] = { ...answerTo(work, id), ...peek };
    }
    return work;
  });
  /** For the address. */
  readonly packed: ReadonlySignal<string | undefined> = computed((): string | undefined => {
    const work = this.work.value;
    const isBare = !work.name && !work.student && Object.keys(work.answers).length === 0;
    return isBare ? undefined : packWork(work);
  });

  /** Without an outline nothing is stored, as when an author tries a lesson. */
  constructor(outline?: Outline, { answers, receipt, student }: Arrival = {}) {
    let brought: Work | undefined;
    try {
      brought = answers === undefined ? undefined : unpackWork(answers);
    } catch (error) {
      this.failure = causeOf(error);
    }
    this.student = student ?? brought?.student;
    this.#own = outline && new OwnWork(outline, this.student);
    if (!this.#own) this.#apart.value = brought ?? NOTHING;
    else if (brought && receipt) this.#restore(brought, receipt.time);
    else if (brought && !this.#holds(brought)) this.#apart.value = brought;
  }

  /** An answer that was given on another variant of its screen is no answer to this one. */
  #onVariant(work: Work): Work {
    const stamps = this.#stamps.value;
    const fits = ([id, answer]: [string, Answer?]): boolean =>
      !stamps || answer?.variant === stamps[id];
    const answers = Object.fromEntries(Object.entries(work.answers).filter(fits));
    return { ...work, student: this.student, answers };
  }

  /** Stores again what the browser has lost or refused, unless something newer is there. */
  #restore(work: Work, time: number): void {
    const entries = this.#entries.peek();
    if (time <= (entries.get(CLEARED)?.time ?? -1)) return;
    const lost = [...entriesOf(work, time)].filter(([slot, { answer, text }]) => {
      const kept = entries.get(slot);
      return !kept || (kept.time < time && !(isSame(kept.answer, answer) && kept.text === text));
    });
    if (lost.length > 0) this.#own?.write(new Map(lost));
  }

  #holds({ name, answers }: Work): boolean {
    const own = this.#ownWork.peek();
    const isHeld = ([id, answer]: [string, Answer?]): boolean => isSame(answer, answerTo(own, id));
    return (name === undefined || name === own.name) && Object.entries(answers).every(isHeld);
  }

  /** It must rise even if the clock is set back. */
  #nextTime(): number {
    return Math.max(Date.now(), latestTime(this.#own?.read() ?? new Map()) + 1);
  }

  get receipt(): Receipt | undefined {
    if (!this.#own || this.#apart.value) return undefined;
    return { version: this.#own.outline.version, time: latestTime(this.#entries.value) };
  }

  /** Whether a link's answers are shown, and the student has others. */
  get hidesOwn(): boolean {
    return !!this.#apart.value && !isEmpty(this.#ownWork.value);
  }

  /** Whether the answers should be stored, and the browser does not allow it. */
  get isAtRisk(): boolean {
    workRevision.value;
    return !!this.#own && !canStore(this.#own.outline.version);
  }

  get isStored(): boolean {
    return !!this.receipt && !this.isAtRisk;
  }

  /** The id of the screen that the student was last on. */
  get lastScreen(): string | undefined {
    return this.#apart.peek() ? undefined : this.#entries.peek().get(SCREEN)?.text;
  }

  noteScreen(id: string): void {
    if (this.#apart.peek() || id === this.lastScreen) return;
    this.#own?.write(new Map([[SCREEN, { time: this.#nextTime(), text: id }]]));
  }

  answerTo(id: string): Answer {
    return answerTo(this.work.value, id);
  }

  #changed(work: Work, id: string, changes: Answer): Answer {
    const variant = this.#stamps.peek()?.[id];
    return { ...answerTo(work, id), ...changes, ...(variant && { variant }) };
  }

  changeAnswer(id: string, changes: Answer): void {
    this.#change(id, { answers: { [id]: this.#changed(this.work.peek(), id, changes) } });
  }

  /** Records that these screens' solutions were seen, whoever's answers are shown. True if that is news. */
  notePeeks(ids: string[]): boolean {
    const work = this.#onVariant(this.#own ? this.#ownWork.peek() : this.work.peek());
    const unseen = ids.filter((id) => !answerTo(work, id).peeked || answerTo(work, id).restarted);
    if (unseen.length === 0) return false;
    const answers = Object.fromEntries(
      unseen.map((id) => [id, this.#changed(work, id, { peeked: true, restarted: undefined })]),
    );
    if (this.#own) this.#own.write(entriesOf({ answers }, this.#nextTime()));
    else this.#apart.value = { ...work, answers: { ...work.answers, ...answers } };
    return true;
  }

  /** Says which variant each screen shows, before any is answered. */
  setStamps(stamps: Record<string, string>): void {
    this.#stamps.value = stamps;
  }

  changeName(name: string): void {
    this.#change(NAME, { name, answers: {} });
  }

  #change(slot: string, changes: Work): void {
    const apart = this.#apart.peek();
    if (!apart) {
      this.#own?.write(entriesOf(changes, this.#nextTime()));
      return;
    }
    this.#changedApart.add(slot);
    this.#apart.value = { ...apart, ...changes, answers: { ...apart.answers, ...changes.answers } };
    // Someone who goes on from a link, and has nothing else here, has come from another device.
    if (isEmpty(this.#ownWork.peek())) this.adopt();
  }

  /** Adds the link's answers to the student's own. Those stay, unless they were changed just now. */
  adopt(): void {
    const [apart, entries] = [this.#apart.peek(), this.#entries.peek()];
    if (!apart || !this.#own) return;
    const added = [...entriesOf(this.work.peek(), this.#nextTime())].filter(
      ([slot]) => !isFilled(entries, slot) || this.#changedApart.has(slot),
    );
    this.#own.write(new Map(added));
    this.showOwn();
  }

  showOwn(): void {
    if (this.#own) this.#apart.value = undefined;
  }

  /** Clears all but the record of the solutions that were seen, and returns the way to undo that. */
  startAgain(): () => void {
    const [apart, before] = [this.#apart.peek(), this.work.peek()];
    if (apart) this.#apart.value = this.#own ? undefined : NOTHING;
    else {
      this.#own?.clear(this.#nextTime());
      this.#own?.write(entriesOf(peeksIn(before), this.#nextTime()));
    }
    return (): void => {
      if (apart) this.#apart.value = apart;
      else {
        const since = this.#entries.peek();
        const cleared = [...entriesOf(before, this.#nextTime())];
        this.#own?.write(new Map(cleared.filter(([slot]) => !isFilled(since, slot))));
      }
    };
  }
}
