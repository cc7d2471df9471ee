// Reads the links that students handed in. One that cannot be read is kept, with the reason.
import { fragmentOf, parseAddress } from '../../address/fragment.ts';
import type { Address } from '../../address/keys.ts';
import { causeOf } from '../../state/messages.ts';
import { unpackWork, type Work } from '../format/answers.ts';
import { kindOf } from '../questions/kinds.ts';
import { type Exercise, exerciseAt } from './exercises.ts';
import type { Gradebook, Person } from './gradebook/layout.ts';
import { type FoundLink, linksIn } from './mail.ts';

export const MOST_LINKS = 2_000;
const NO_ANSWERS = 'This link has no answers in it. Ask for the one that Hand in gives.';

/** What was pasted, or one file. */
export interface Source {
  name?: string;
  text: string;
  gradebook?: Gradebook;
}

export interface Handed {
  address: Address;
  exercise: Exercise;
  work: Work;
}

export interface HandIn {
  /** Its line, or its row in a table, from 1. */
  line: number;
  /** "line 3", "row 4 of responses.csv". */
  place: string;
  label: string;
  /** Whose row of a table it stands in. */
  person?: Person;
  /** The same for two copies of one link. */
  link: string;
  /** Either this, or the reason. */
  handed?: Handed;
  failure?: string;
}

/** It is awaited between links and answers, and may throw to end the work. */
export type Pause = () => Promise<void>;

type Reading = Pick<HandIn, 'link' | 'handed' | 'failure'>;

async function handedAt(address: Address, known: Map<string, Exercise>): Promise<Handed> {
  const { answers } = address;
  const work = answers === undefined ? { answers: {} } : unpackWork(answers);
  const exercise = await exerciseAt(address, known);
  const isOnDrawing = exercise.challenge && kindOf(exercise.questions[0].screen)?.answerOn;
  if (answers === undefined && !isOnDrawing) throw new Error(NO_ANSWERS);
  return { address, exercise, work };
}

async function read(found: FoundLink, known: Map<string, Exercise>): Promise<Reading> {
  const failures: string[] = [];
  for (const reading of found.failure ? [] : found.readings) {
    try {
      const address = parseAddress(reading);
      const handed = await handedAt(address, known);
      const { data, lesson, challenge, hints, solutions } = address;
      const link = fragmentOf({ data, lesson, challenge, hints, solutions });
      return { link: link + JSON.stringify(handed.work), handed };
    } catch (error) {
      failures.push(causeOf(error));
    }
  }
  const failure = found.failure ?? failures.find((cause) => cause === NO_ANSWERS) ?? failures[0];
  return { link: fragmentOf(parseAddress(found.readings[0])) || found.readings[0], failure };
}

/** A page may show only the start of a link as its text, beside the whole of it. */
function withoutExcerpts(handIns: HandIn[]): HandIn[] {
  const isExcerpt = ({ handed, line, link }: HandIn, whole?: HandIn): boolean =>
    !handed &&
    whole?.handed !== undefined &&
    whole.line === line &&
    fragmentOf(whole.handed.address).startsWith(link);
  return handIns.filter(
    (own, at) => !isExcerpt(own, handIns[at - 1]) && !isExcerpt(own, handIns[at + 1]),
  );
}

/** Each stretch of text that may hold links, and whose it is. */
function partsOf({ text, gradebook }: Source): [string, Person?][] {
  if (!gradebook) return [[text]];
  return gradebook.people.map((person: Person) => [person.cells.join('\n\n'), person]);
}

export async function readHandIns(sources: Source[], pause: Pause): Promise<HandIn[]> {
  const known = new Map<string, Exercise>();
  const handIns: HandIn[] = [];
  const links = new Set<string>();
  for (const source of sources) {
    const within = source.name && sources.length > 1 ? ` of ${source.name}` : '';
    const own: HandIn[] = [];
    for (const [text, person] of partsOf(source)) {
      for (const found of linksIn(text)) {
        await pause();
        const line = person ? person.row + 1 : found.line;
        const place = `${person ? 'row' : 'line'} ${line}${within}`;
        const reading = await read(found, known);
        own.push({ line, place, label: person?.name || found.label, person, ...reading });
        if (links.add(`${line} ${within} ${reading.link}`).size > MOST_LINKS) {
          throw new Error(`Mark at most ${MOST_LINKS.toLocaleString('en')} links at a time`);
        }
      }
    }
    handIns.push(...withoutExcerpts(own), ...linkless(source, own, within));
  }
  return handIns;
}

/** The rows that have something else where the others have their link, such as "see attached". */
function linkless({ gradebook }: Source, found: HandIn[], within: string): HandIn[] {
  const column = gradebook?.linkColumn;
  if (!gradebook || column === undefined) return [];
  const withLink = new Set(found.map(({ person }: HandIn): unknown => person));
  return gradebook.people.flatMap((person: Person): HandIn[] => {
    const words = person.cells[column]?.replace(/<[^>]*>/g, '').trim();
    if (withLink.has(person) || !words || words === '-') return [];
    const [line, failure] = [person.row + 1, `There is no link in “${words.slice(0, 80)}”.`];
    return [{ line, place: `row ${line}${within}`, label: person.name, person, link: '', failure }];
  });
}
