// KaTeX's tree of a formula, with its macros expanded. KaTeX publishes no types for it.
import katex from 'katex';
import { forKatex, LARGEST_LENGTH } from '../katex.ts';

export interface Length {
  number: number;
  unit: string;
}

export interface Column {
  type: 'align' | 'separator';
  align?: string;
  separator?: string;
}

/** Which of the fields a node has depends on its type. */
export interface Node {
  type: string;
  mode: 'math' | 'text';
  text?: string;
  /** An atom's class, such as `rel`. */
  family?: string;
  /** The command of an accent, an arrow or a frame. */
  label?: string;
  name?: string;
  font?: string;
  style?: string;
  color?: string;
  backgroundColor?: string;
  mclass?: string;
  alignment?: string;
  body?: Content;
  base?: Node;
  sup?: Node;
  sub?: Node;
  index?: Node;
  below?: Node;
  numer?: Node;
  denom?: Node;
  hasBarLine?: boolean;
  leftDelim?: string;
  rightDelim?: string;
  left?: string;
  right?: string;
  delim?: string;
  size?: number;
  symbol?: boolean;
  limits?: boolean;
  alwaysHandleSupSub?: boolean;
  suppressBaseShift?: boolean;
  dimension?: Length;
  dy?: Length;
  width?: Length;
  height?: Length;
  html?: Node[];
  mathml?: Node[];
  script?: Node[];
  tag?: Node[];
  arraystretch?: number;
  cols?: Column[];
  colSeparationType?: string;
  hskipBeforeAndAfter?: boolean;
  /** For each row and after the last, whether each rule above it is dashed. */
  hLinesBeforeRow?: boolean[][];
  rowGaps?: (Length | null)[];
  tags?: (boolean | Node[])[];
}

export type Content = Node | Content[] | undefined | null;

/** In TeX's points. */
const UNITS: Record<string, number> = {
  ...{ em: 10, ex: 4.31, mu: 10 / 18, pt: 1, bp: 1, px: 1, dd: 1.07, nd: 1.07, sp: 2 ** -16 },
  ...{ pc: 12, cc: 12.84, nc: 12.8, mm: 2.845, cm: 28.45, in: 72.27 },
};

export function treeOf(tex: string, display: boolean): Node[] {
  const parse = (katex as unknown as { __parse: (...input: unknown[]) => Node[] }).__parse;
  return parse(...forKatex(tex, display));
}

export function listOf(content: Content): Node[] {
  if (Array.isArray(content)) return content.flatMap(listOf);
  return content && typeof content === 'object' ? [content] : [];
}

/** The symbols and spaces in it, in order. */
export function leavesOf(content: Content): Node[] {
  return listOf(content).flatMap((node: Node): Node[] => {
    const { body, base, sup, sub, numer, denom, index, below, tag, html } = node;
    const inner = listOf([body, base, sup, sub, numer, denom, index, below, tag, html]);
    return inner.length > 0 ? leavesOf(inner) : [node];
  });
}

export function inEm({ number, unit }: Length = { number: 0, unit: 'em' }): number {
  const em = (number * (UNITS[unit] ?? 0)) / UNITS.em;
  return Number(Math.max(-LARGEST_LENGTH, Math.min(em, LARGEST_LENGTH)).toFixed(3));
}

/** A slide cannot set this safely. The message says why, to follow "because". */
export class Unsettable extends Error {}
