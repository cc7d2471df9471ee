// Marks one hand-in: finds its answer to each of the lecturer's questions, and the drawing to judge it on.
import { decisionOn } from '../../storage/marking.ts';
import { digestOf } from '../files/identities.ts';
import { printsOf } from '../files/outline.ts';
import { type Answer, answerTo, isBlank, type Value } from '../format/answers.ts';
import type { Drawing, WholeScreen } from '../format/lesson.ts';
import { identityOf } from '../format/matching.ts';
import { kindOf } from '../questions/kinds.ts';
import { drawingOfStamp, withLabelsOf } from '../variants/stamps.ts';
import { type Asked, type Exercise, numbered } from './exercises.ts';
import type { Handed } from './hand-ins.ts';
import type { Judge, Judgement } from './judge.ts';
import {
  advantagesOf,
  type Counterpart,
  type Doubt,
  doubtOnVersion,
  optionNow,
  type Pairing,
} from './pairing.ts';

/** One of the key's questions, as it counts. */
export interface Column {
  asked: Asked;
  points: number;
  /** What a change to its points is stored under. */
  subject: string;
  /** Why it cannot be marked. It is then worth nothing. */
  obstacle?: string;
}

export type Standing = 'right' | 'partly' | 'wrong' | 'blank' | 'altered' | 'open' | 'not asked';

export interface Cell extends Judgement {
  standing: Standing;
  /** What was judged: the lecturer's screen with the student's drawing, and their answer. */
  judged?: { screen: WholeScreen; value: Value };
}

export interface Script {
  cells: Cell[];
  /** Missing while an answer waits for the lecturer's decision. */
  score?: number;
  outOf: number;
  isAltered: boolean;
  notes: string[];
  doubts: Doubt[];
}

/** A cell, and what the lecturer should know of it. */
interface Marked extends Cell {
  remark?: keyof typeof REMARKS;
  doubt?: Doubt;
  /** When its solution was shown, if it was. */
  peeked?: 'since' | 'before restart';
}

const REMARKS = {
  earlier: (which: string): string => `Marked on the drawing that you shared earlier: ${which}.`,
  missing: (which: string): string => `Their link lacks ${which}.`,
  unfit: (which: string): string => `Their drawing does not fit ${which}.`,
  removed: (which: string): string => `Chose an option that is gone from ${which}.`,
  foreign: (which: string): string => `The variant does not belong to their ID in ${which}.`,
  redrawn: (): string => '',
};

function unjudged(standing: Standing, more: Partial<Marked> = {}): Marked {
  return { standing, score: 0, words: '', ...more };
}

export async function columnsOf(key: Exercise, all: Pairing[], judge: Judge): Promise<Column[]> {
  const columns: Column[] = [];
  for (const [at, asked] of key.questions.entries()) {
    const { points = 1, ask } = asked.screen;
    const subject = `points.${digestOf([key.title, identityOf(asked), points])}`;
    const isWordless =
      !key.challenge && [ask, ...(asked.options ?? [])].some((own) => !own?.trim());
    const isUnasked = all.every(({ counterparts }) =>
      counterparts[at].every(({ isOpen }) => isOpen),
    );
    const { failure } = await judge.solution(asked.screen);
    const obstacle = isWordless && isUnasked ? 'It is not finished.' : failure;
    const worth = Number(decisionOn(subject) ?? points);
    columns.push({ asked, subject, obstacle, points: obstacle || !(worth >= 0) ? 0 : worth });
  }
  return columns;
}

export class Marker {
  readonly #key: Exercise;
  readonly #columns: Column[];
  readonly #judge: Judge;

  constructor(key: Exercise, columns: Column[], judge: Judge) {
    this.#key = key;
    this.#columns = columns;
    this.#judge = judge;
  }

  /** Whether the student's drawing is, for this question, as good as the lecturer's. */
  async #isSameDrawing(own: Asked, theirs: Asked, isVaried: boolean): Promise<boolean> {
    if (this.#key.challenge) return own.drawing === theirs.drawing;
    if (isVaried && own.weights !== theirs.weights) return false;
    const drawing = withLabelsOf(theirs.screen.drawing, own.screen.drawing);
    return this.#judge.isSameOn(own.screen, drawing);
  }

  async #judged(own: Asked, drawing: Drawing, value: Value): Promise<Marked | undefined> {
    const isOwn = drawing === own.screen.drawing;
    const labelled = isOwn ? drawing : withLabelsOf(drawing, own.screen.drawing);
    const screen = { ...own.screen, drawing: labelled };
    const { result } = await this.#judge.judge(screen, value);
    if (!result) return undefined;
    const standing = result.score === 1 ? 'right' : result.score > 0 ? 'partly' : 'wrong';
    return { ...result, standing, judged: { screen, value } };
  }

  /** A student's own drawing is used only if the lecturer shared it, or if it is their variant. */
  async #markValue(own: Asked, theirs: Asked, answer: Answer, from: Origin): Promise<Marked> {
    const { copy, isShared, student } = from;
    const [given, value] = [theirs.screen.drawing, answer.value ?? []];
    const isSame = await this.#isSameDrawing(own, theirs, copy.variants);
    let varied = given;
    try {
      if (copy.variants) varied = drawingOfStamp(given, student, answer.variant);
    } catch {
      return unjudged('altered', { remark: 'foreign' });
    }
    if (this.#key.variants && !copy.variants && !isShared) return unjudged('altered');
    if (isSame || isShared) {
      const drawing = isSame && varied === given ? own.screen.drawing : varied;
      const cell = await this.#judged(own, drawing, value);
      const isEarlier = !isSame && !this.#key.challenge;
      if (cell) return { ...cell, remark: isEarlier ? 'earlier' : undefined };
      return unjudged('not asked', { remark: 'unfit' });
    }
    const fits = varied === given && printsOf(given).layout === printsOf(own.screen.drawing).layout;
    const cell = fits ? await this.#judged(own, own.screen.drawing, value) : undefined;
    return { ...(cell ?? unjudged('altered')), remark: 'redrawn' };
  }

  async #markCell(
    own: Asked,
    found: Counterpart[],
    handed: Handed,
    pairing: Pairing,
  ): Promise<Marked> {
    const { work, exercise } = handed;
    if (found.length === 0) {
      return unjudged(pairing.isShared ? 'not asked' : 'blank', { remark: 'missing' });
    }
    if (found[0].isOpen) {
      const isAnswered = found.some(({ asked }) => !isBlank(answerTo(work, asked.id).value));
      return unjudged(isAnswered ? 'open' : 'blank');
    }
    // A challenge's link has the student's own shifts in its drawing.
    const theirs = exercise.challenge ? exercise.questions[0] : found[0].asked;
    const answer = answerTo(work, theirs.id);
    const peeked = answer.peeked ? (answer.restarted ? 'before restart' : 'since') : undefined;
    let value = answer.value ?? (exercise.challenge && (await this.#judge.answerOn(theirs.screen)));
    if (!value || isBlank(value)) return unjudged('blank', { peeked });
    const option = kindOf(own.screen)?.options && optionNow(Number(value[0]), theirs, own);
    const doubt = option?.doubt;
    if (doubt && !doubt.decision) return unjudged('open', { doubt });
    if (option?.at !== undefined) value = [option.at];
    else if (option) return unjudged('wrong', { remark: 'removed', doubt, peeked });
    const from = { ...pairing, student: work.student };
    return { ...(await this.#markValue(own, theirs, { ...answer, value }, from)), doubt, peeked };
  }

  async mark(handed: Handed, pairing: Pairing): Promise<Script> {
    const cells: Marked[] = [];
    for (const [at, { asked, obstacle }] of this.#columns.entries()) {
      const found = pairing.counterparts[at];
      cells.push(
        obstacle ? unjudged('not asked') : await this.#markCell(asked, found, handed, pairing),
      );
    }
    const counted = (test: (cell: Marked) => unknown): Column[] =>
      this.#columns.filter(({ points }: Column, at: number): unknown => points && test(cells[at]));
    const inWords = (test: (cell: Marked) => unknown): string =>
      counted(test).length > 0 ? numbered(counted(test).map(({ asked }) => asked)) : '';
    const remarked = (kind: Marked['remark']): string => inWords(({ remark }) => remark === kind);

    const { copy, isShared, counterparts, unplaced } = pairing;
    const [redrawn, missing] = [remarked('redrawn'), remarked('missing')];
    const where = (which: string): string => (copy.challenge ? '' : ` ${which}`);
    const advantages = isShared ? [] : advantagesOf(this.#key, pairing);
    if (redrawn) advantages.unshift(`another drawing${where(`in ${redrawn}`)}`);
    const peeked = inWords((cell) => cell.peeked === 'since');
    const inherited = inWords((cell) => cell.peeked === 'before restart');
    const notes = [
      advantages.length > 0 ? `Altered: ${advantages.join('; ')}.` : '',
      ...Object.entries(REMARKS).map(([kind, say]): string => {
        const which = remarked(kind as Marked['remark']);
        return which && say(which);
      }),
      peeked && `Saw the solution${where(`of ${peeked}`)}.`,
      inherited &&
        `The solution${where(`of ${inherited}`)} was shown before Start again, perhaps to someone else at that computer.`,
    ];

    const differences = [...advantages, ...(missing && !isShared ? [`no ${missing}`] : [])];
    const onVersion = doubtOnVersion(copy, differences);
    const doubts = [
      ...[...counterparts.flat(), ...unplaced].map(({ asked, doubt }): Doubt | undefined =>
        isBlank(answerTo(handed.work, asked.id).value) ? undefined : doubt,
      ),
      ...cells.map(({ doubt }: Marked): Doubt | undefined => doubt),
      differences.length > 0 || onVersion.decision ? onVersion : undefined,
    ];
    const sum = (share: (cell: Marked) => number): number =>
      this.#columns.reduce((total, { points }, at) => total + points * share(cells[at]), 0);
    const isOpen = counted(({ standing }) => standing === 'open').length > 0;
    return {
      cells,
      score: isOpen ? undefined : sum(({ score }) => score),
      outOf: sum(({ standing }) => Number(standing !== 'not asked')),
      isAltered: advantages.length > 0 || !!remarked('foreign'),
      notes: notes.filter(Boolean),
      doubts: doubts.flatMap((doubt) => doubt ?? []),
    };
  }
}

/** Whose answer it is, and to which version. */
type Origin = Pairing & { student?: string };
