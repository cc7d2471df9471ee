// A whole formula on a slide: its lines, and the places where a wide one may break.
import { faultInFormula } from '../katex.ts';
import { written } from './nodes.ts';
import { inEm, leavesOf, listOf, type Node, treeOf, Unsettable } from './tree.ts';

/** In symbols. So much fits the narrowest column of text. */
const ALWAYS_FITS = 16;
/** A piece of more would be wider than TeX can measure. */
const LONGEST_PIECE = 1000;
const MOST_LINES = 60;
/** They apply to the rest of the formula, and do not keep it from breaking. */
const SWITCHES = ['styling', 'sizing', 'color'];

function sizeOf(nodes: Node[]): number {
  const size = ({ dimension, width }: Node): number => 1 + 2 * Math.abs(inEm(dimension ?? width));
  return leavesOf(nodes).reduce((sum: number, leaf: Node): number => sum + size(leaf), 0);
}

/** The stretches that start at each such node, after a first one that may be empty. */
function splitBefore(nodes: Node[], starts: (node: Node, before?: Node) => boolean): Node[][] {
  const stretches: Node[][] = [[]];
  nodes.forEach((node: Node, at: number): void => {
    const [first, ...others] = SWITCHES.includes(node.type)
      ? splitBefore(listOf(node.body), starts).map((body: Node[]): Node[] => [{ ...node, body }])
      : starts(node, nodes[at - 1])
        ? [[], [node]]
        : [[node]];
    stretches[stretches.length - 1].push(...first);
    stretches.push(...others);
  });
  return stretches;
}

function isSign(node?: Node): boolean {
  return node?.family === 'rel' || node?.family === 'bin';
}

function mayBreakBefore(node: Node, before?: Node): boolean {
  const isAfterTerm = !!before && !isSign(before) && !/open|punct/.test(before.family ?? '');
  return isAfterTerm && (isSign(node) || inEm(node.dimension) >= 1);
}

/** Each piece shrinks if it is wider than the column. */
function line(nodes: Node[], display: boolean): string {
  const pieces = sizeOf(nodes) > ALWAYS_FITS ? splitBefore(nodes, mayBreakBefore) : [nodes];
  const largest = Math.max(...pieces.map(sizeOf));
  if (largest > LONGEST_PIECE) throw new Unsettable('it is too large');
  if (!display && largest <= ALWAYS_FITS) return `$${written(nodes) || '{}'}$`;
  const boxed = (piece: Node[], at: number): string => {
    // A line breaks before a relation if it can.
    const joint = at === 0 ? '' : `\\penalty${piece[0]?.family === 'bin' ? 300 : 0} `;
    return `${joint}\\hitsegshrink{$${display ? '\\displaystyle ' : ''}${at > 0 ? '{}' : ''}${written(piece) || '{}'}$}`;
  };
  return pieces.map(boxed).join('');
}

/** Throws `Unsettable` if a slide cannot have it. */
export function latexOfFormula(tex: string, display: boolean): string {
  if (faultInFormula(tex, display)) throw new Unsettable('it has a mistake');
  const gap: Node = { type: 'kern', mode: 'math', dimension: { number: 2, unit: 'em' } };
  const nodes = treeOf(tex, display).flatMap((node: Node): Node[] =>
    node.type === 'tag' ? listOf([node.body, gap, node.tag]) : [node],
  );
  const lines = splitBefore(nodes, ({ type }: Node): boolean => type === 'cr');
  if (lines.length > MOST_LINES) throw new Unsettable('it is too large');
  const latex = lines.map((nodes: Node[]): string => line(nodes, display));
  return display ? `\\hitsegdisplay{${latex.join('\\par ')}}` : latex.join('\\newline ');
}
