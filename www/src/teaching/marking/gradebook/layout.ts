// What the rows and columns of a course system's table mean. docs/marking.md lists the layouts.
import { normalId } from '../../format/student.ts';
import { linksIn } from '../mail.ts';
import type { Table } from './table.ts';

export interface Person {
  /** In the table, from 0. */
  row: number;
  cells: string[];
  name: string;
  /** The same in two rows of one student: an email address or an ID. Empty if the table has neither. */
  key: string;
  /** Whatever in the row may be their student ID, normalised. */
  ids: string[];
}

export interface Gradebook {
  table: Table;
  /** The place of the row of headings, if there is one. */
  head?: number;
  /** One for each column. */
  headings: string[];
  /** The place of Canvas's row "Points Possible". */
  maxima?: number;
  people: Person[];
  /** The column that has the most links. */
  linkColumn?: number;
}

const EMAIL = /^[^\s@/]+@[^\s@/]+$/;
const ID_HEADING = /\b(id|identifier|login|username|number|no|nr)\b|matri[ck]|kennung/i;
/** A form numbers its responses, under a heading such as "ID". */
const FORM_HEADING = /^(timestamp|start time|completion time)$/i;
const WHOLE_NAME =
  /^(full name|student|student name|(your )?name\d?|vollständiger name|nom complet)\W*$/i;
const FIRST_NAME = /^(first|given) ?name$|^vorname$|^prénom$/i;
const LAST_NAME = /^(last|family) ?name$|^surname$|^nachname$|^nom$/i;

function hasLink(cell: string): boolean {
  return cell.length > 20 && !linksIn(cell).next().done;
}

const isFilled = (cell: string = ''): boolean => !/^\s*(anonymous|-)?\s*$/.test(cell);

/** Nothing if it is no table of students, such as a list of links with commas in it. */
export function gradebookOf(table: Table): Gradebook | undefined {
  const { rows } = table;
  const first = rows.findIndex((cells: string[]): boolean => cells.filter(isFilled).length > 1);
  if (first < 0) return undefined;
  const head = rows[first].some(hasLink) ? undefined : first;
  const width = rows.reduce((most: number, { length }: string[]) => Math.max(most, length), 0);
  const headings = Array.from({ length: width }, (_, at) => rows[head ?? -1]?.[at]?.trim() ?? '');
  const possible = rows.findIndex(([cell]: string[]): boolean => /^\s*Points Possible/.test(cell));
  const maxima = possible < 0 ? undefined : possible;
  const start = maxima ?? head ?? -1;
  const body = [...rows.keys()].filter((at: number) => at > start && rows[at].some(isFilled));

  const columns = [...headings.keys()];
  const countOf = (test: (cell: string) => boolean): number[] =>
    columns.map((at: number): number => body.filter((row) => test(rows[row][at] ?? '')).length);
  const [links, emails] = [countOf(hasLink), countOf((cell) => EMAIL.test(cell.trim()))];
  const linkColumn = Math.max(...links) > 0 ? links.indexOf(Math.max(...links)) : undefined;
  // Without headings, a row is only "name, link", and that is read as text.
  if (head === undefined && width < 3) return undefined;
  const headed = (pattern: RegExp): number[] =>
    columns.filter((at: number): boolean => pattern.test(headings[at]) && links[at] === 0);
  const isForm = headed(FORM_HEADING).length > 0;
  const unheaded = head === undefined ? columns.filter((at: number): boolean => !links[at]) : [];
  const repeats = (at: number): boolean =>
    body.length > 2 && new Set(body.map((row) => rows[row][at])).size <= body.length / 2;
  const idColumns = [
    ...columns.filter((at: number): boolean => 2 * emails[at] > body.length),
    ...headed(ID_HEADING).filter((at: number): boolean => !isForm || !/^id$/i.test(headings[at])),
  ].filter((at: number): boolean => !repeats(at) || emails[at] > 0);

  const personIn = (row: number): Person => {
    const cells = rows[row];
    const filled = (among: number[]): string[] =>
      among.map((at: number): string => cells[at]?.trim()).filter(isFilled);
    const parts = [FIRST_NAME, LAST_NAME].flatMap((part) => filled(headed(part)).slice(0, 1));
    const [word] = filled(unheaded).filter((cell: string): boolean => !/[\d@]/.test(cell));
    const name = parts[1] ? parts.join(' ') : (filled(headed(WHOLE_NAME))[0] ?? word ?? '');
    // An address often starts with its owner's ID.
    const ids = filled([...idColumns, ...unheaded]).flatMap((cell) => [cell, cell.split('@')[0]]);
    const [key = ''] = filled(idColumns);
    return { row, cells, name, key: key.toLowerCase(), ids: ids.map(normalId) };
  };
  const people = body.map(personIn);
  const isOfPeople = linkColumn !== undefined || people.some(({ name, key }) => name || key);
  return isOfPeople ? { table, head, headings, maxima, people, linkColumn } : undefined;
}
