// Who handed in what. A student who hands in twice counts once, and what looks shared is pointed out.
import { decisionOn } from '../../storage/marking.ts';
import { digestOf } from '../files/identities.ts';
import { normalId } from '../format/student.ts';
import type { Gradebook, Person } from './gradebook/layout.ts';
import type { HandIn } from './hand-ins.ts';

export interface Student {
  name: string;
  /** In the order in which they came, each link once. */
  handIns: HandIn[];
  counted: HandIn;
  /** Their row in the gradebook that is filled in. */
  person?: Person;
  /** What the choice of a hand-in, and that of a row, are stored under. */
  subjects: { handIn: string; row: string };
  notes: string[];
}

/** The decision that hand-ins under one name come from different students. */
export const APART = 'apart';
const MOST_NAMED = 3;

/** "Lee, Kim" is "kim lee". */
function plainName(name: string = ''): string {
  const words = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return (
    words
      .match(/[\p{L}\p{N}]+/gu)
      ?.sort()
      .join(' ') ?? words.trim()
  );
}

/** What the choice of a row is stored as, so that it outlasts a new export in another order. */
export function nameOfRow({ key, name }: Person): string {
  return digestOf([key, name]);
}

const typedName = ({ handed }: HandIn): string => handed?.work.name?.trim() ?? '';
const idOf = ({ handed }: HandIn): string => handed?.work.student ?? '';

function nameOf(handIn: HandIn): string {
  return handIn.person?.name || typedName(handIn) || handIn.label || idOf(handIn);
}

/** A table knows who handed in. Otherwise there is only what the student typed. */
function whose(handIn: HandIn): string {
  const { person, handed, label, link, place } = handIn;
  if (person)
    return `row ${person.key || plainName(person.name) || idOf(handIn) || plainName(typedName(handIn)) || place}`;
  // The words before a link may be a name, or "Here is my link".
  const name = plainName(handed ? typedName(handIn) : label);
  return handed && !name && !idOf(handIn)
    ? `link ${plainName(label)} ${link}`
    : `name ${idOf(handIn)} ${name} ${handed ? '' : link}`;
}

function groupsOf<Item>(items: Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

function studentsOf(all: HandIn[], isMarkable: (handIn: HandIn) => boolean): Student[] {
  // A reply quotes the earlier hand-in below the new one, so a repeat does not make it the later.
  const handIns = groupsOf(all, ({ link }) => link).map(([first]) => first);
  const about = digestOf([whose(all[0]), handIns.map(({ link }) => link)]);
  const subjects = { handIn: `hand-in.${about}`, row: `row.${digestOf(whose(all[0]))}` };
  const decision = decisionOn(subjects.handIn);
  const student = (counted: HandIn): Student => {
    const isNamed = (label: string): boolean => !!label && label !== counted.label;
    const echoes = all.filter(({ link, label }) => link === counted.link && isNamed(label));
    const notes = counted.handed && !counted.person ? echoes.slice(0, MOST_NAMED) : [];
    return {
      name: nameOf(counted),
      handIns,
      counted,
      subjects:
        decision === APART ? { ...subjects, row: `row.${digestOf(counted.link)}` } : subjects,
      notes: notes.map(({ label, place }) => `The same link follows “${label}” on ${place}.`),
    };
  };
  if (decision === APART) return handIns.map(student);
  const last = handIns.findLast(isMarkable) ?? handIns[handIns.length - 1];
  return [student(handIns[Number(decision)] ?? last)];
}

/** Gives each student their row: the one that holds their link, or else by their ID, email or name. */
function seat(students: Student[], { people }: Gradebook): void {
  const rowsOf = ({ counted, name, subjects }: Student): Person[] => {
    const { person, label } = counted;
    const chosen = people.filter((own: Person) => nameOfRow(own) === decisionOn(subjects.row));
    const ids = person?.ids.length ? person.ids : [idOf(counted), normalId(label)];
    const byId = people.filter((own: Person) => ids.some((id) => own.ids.includes(id)));
    const names = [name, label].map(plainName).filter(Boolean);
    const byName = people.filter((own: Person) => names.includes(plainName(own.name)));
    return [chosen, byId, byName].find((rows: Person[]): boolean => rows.length > 0) ?? [];
  };
  for (const student of students) {
    const { person } = student.counted;
    if (person && people.includes(person)) student.person = person;
  }
  const taken = new Set(students.map(({ person }: Student): unknown => person));
  const claims = students.flatMap((student: Student): [Student, Person][] => {
    const rows = student.person ? [] : rowsOf(student);
    return rows.length === 1 && !taken.has(rows[0]) ? [[student, rows[0]]] : [];
  });
  for (const rivals of groupsOf(claims, ([, person]) => person)) {
    // Whoever hands in a friend's link must not take the friend's row.
    const tests = [
      ([student]: [Student, Person]): unknown => decisionOn(student.subjects.row),
      ([{ name }, person]: [Student, Person]): unknown =>
        plainName(name) === plainName(person.name),
      Boolean,
    ];
    const readable = rivals.filter(([{ counted }]): unknown => counted.handed);
    const serious = readable.length > 0 ? readable : rivals;
    const [claim] =
      tests.map((test) => serious.filter(test)).find(({ length }) => length === 1) ?? [];
    if (claim) claim[0].person = claim[1];
  }
}

function noteLikenesses(students: Student[]): void {
  const marked = students.filter(({ counted }: Student): unknown => counted.handed);
  const noted = new Set<Student>();
  const note = (what: string, keyOf: (student: Student) => string): void => {
    for (const group of groupsOf(marked.filter(keyOf), keyOf)) {
      for (const own of group.length > 1 ? group.filter((one) => !noted.has(one)) : []) {
        const others = group.filter((other: Student): boolean => other !== own);
        const names = others
          .slice(0, MOST_NAMED)
          .map(({ name, counted }) => `${name} (${counted.place})`);
        const more = others.length > MOST_NAMED ? ` and ${others.length - MOST_NAMED} more` : '';
        own.notes.push(`The same ${what} as ${names.join(', ')}${more}.`);
        noted.add(own);
      }
    }
  };
  note('student ID', ({ counted }) => idOf(counted));
  note('link', ({ counted }) => (typedName(counted) ? counted.link : ''));
  note('name', ({ counted, name }) => (counted.person ? '' : plainName(name)));
}

/** Only if the table has such IDs at all, which the rest of the class shows. */
function noteStrangeIds(students: Student[]): void {
  const rowsOf = ({ person, counted }: Student): Person[] =>
    [person, counted.person].flatMap((own) => own ?? []);
  const known = students.filter((own: Student): unknown => idOf(own.counted) && rowsOf(own)[0]);
  const fits = (own: Student): boolean =>
    rowsOf(own).some(({ ids }) => ids.includes(idOf(own.counted)));
  if (2 * known.filter(fits).length < known.length) return;
  for (const own of known) {
    if (!fits(own))
      own.notes.push(`The student ID ${idOf(own.counted)} is not the one in their row.`);
  }
}

/** A mistyped ID may be somebody else's, whose row would then get the mark. */
function noteStrangeNames(students: Student[]): void {
  for (const { name, person, counted, subjects, notes } of students) {
    if (!person?.name || counted.person || !typedName(counted) || decisionOn(subjects.row))
      continue;
    const words = plainName(person.name).split(' ');
    const isAlike = plainName(name)
      .split(' ')
      .some((word: string) => words.includes(word));
    if (!isAlike) notes.push(`The mark goes to ${person.name}, who has this ID in the table.`);
  }
}

/** Of several hand-ins the last one counts, unless the lecturer has chosen another. */
export function studentsIn(
  handIns: HandIn[],
  isMarkable: (handIn: HandIn) => boolean,
  gradebook?: Gradebook,
): Student[] {
  const students = groupsOf(handIns, whose).flatMap((own) => studentsOf(own, isMarkable));
  if (gradebook) seat(students, gradebook);
  noteLikenesses(students);
  noteStrangeIds(students);
  noteStrangeNames(students);
  return students;
}
