import type { Verdict } from '../../../wasm/hitseg.js';
import { causeOf } from '../../state/messages.ts';
import { literal } from '../../ui/prose/literal.ts';

/** By a verdict's outcome. A name in braces is one of its details. */
const SENTENCES: Record<string, string> = {
  missed: 'Segment {segment}, shown in red, holds none of your points.',
  'missed-several': '{unhit} segments hold none of your points. They are red; {segment} is one.',
  spare: 'Everything is hit, for {yours}. But it still is without {points}, which saves {saving}.',
  dearer:
    'Everything is hit, for {yours}. But you spend {out} on {points}, and {in} would do the same work.',
  'outside-block': 'A repair uses only the points of its own block, which rules out {points}.',
  'swap-too-large': 'You took out {out} points, which is more than t.',
  'no-smaller': 'You took out {out} and put in {in}. A swap must make the set smaller.',
  'other-row': 'This comb decides only its own row, so not {points}.',
  'no-interval': 'Point {points} has mass 0, so it has no interval and is never picked.',
  'tooth-overlooked': 'The tooth at {tooth} lies in the interval of {points}, from {from} to {to}.',
  'tooth-at-end':
    'The tooth at {tooth} is at the very end of the interval of {points}, which belongs to the next one.',
  'no-tooth':
    'The interval of {points} runs from {from} to {to}, and the next tooth is only at {tooth}.',
  'already-hit': 'Segment {segment} is hit already: Phase I picked {points}.',
  'unhit-overlooked': 'Look at {segment} too: none of its points is picked.',
  picked: 'Phase I picked {points}, and a picked point is in no block.',
  'cut-off': 'The pick at {cut} cuts {points} off from {centre}.',
  'other-column': 'A block stays on one line, and {points} is not on that of {centre}.',
  'centre-left-out': 'Point {centre} is unpicked itself, so it is part of the run.',
  'run-goes-on': 'The run goes on until it meets a pick or the end, so it includes {points}.',
  'wrong-side': 'Point {points} is above {centre}, so it counts towards $U_p$.',
  'counted-twice': 'Point {centre} is in $D_p$ already. The upward run starts just above it.',
  'not-above': 'Point {points} is below {centre}, and $U_p$ looks only upward.',
  'off-the-run': 'The run goes straight down from {centre}, so it cannot hold {points}.',
  'run-has-gap': 'The run goes down from {centre} with no gap, so it holds {points}.',
  'run-too-light': 'The mass of {points} is only {held}. Go on down until you have {wanted}.',
  'run-too-long': 'A shorter run will do: without {points} it still holds {held}.',
  light: 'The block of {points} has mass {held}, too little to hold a segment. It pays nothing.',
  'heavy-in-part': 'The block of {points} is heavy, so every one of its points gets a bill.',
  'heavy-though-hit':
    'The block of {points} needs no repair, but its mass is {held}, and the proof bills it all the same.',
  'heavy-overlooked': 'Look at the block of {points} too: its mass is {held}.',
  'nothing-to-repair': 'No segment lies on the column of {points}, so it has no block to pay for.',
  lighter: 'Segment {segment} holds {held}, and its partner holds {most}.',
  'one-of-each': 'Keep exactly one of the two red segments; you marked {marked}.',
  'mass-out-of-range': 'The mass of {points} must be between 0 and 1.',
  short: 'Segment {segment} holds a mass of {held}, and needs 1.',
  oversupplied:
    'That works, for {yours}. But {segment} holds {held}, and the part above 1 is wasted. Share the mass out more evenly.',
  'masses-dearer': 'That works, for {yours}, but mass on cheaper points would do too.',
  'negative-price': 'The price of {segment} must not be negative.',
  overloaded: 'The segments through {points} ask for {load} together, and it weighs only {weight}.',
  slack: 'That proves {yours}. But the points of {segment} have room left: it could add {rise}.',
  'not-before': 'The sweep goes from left to right, and {points} is not before {centre}.',
  'skips-segment': 'If {points} were the last pick before {centre}, nothing would hit {segment}.',
  'window-overlooked': 'Point {points} will do too: no whole segment lies between it and {centre}.',
  'entry-alone': 'No segment ends before {centre}, so its entry is just its own weight.',
  'entry-wrong': 'The first slip is at {centre}. Add its weight to the least entry among {points}.',
  'no-neighbour': 'No edge joins {points} to {out}, so the trade does not need it.',
  'neighbour-overlooked': 'An edge joins {points} to a point that leaves, so it must come in.',
  'cut-too-large': 'You set {marked} points aside, and may use only {most}.',
  'piece-too-large': 'Edges still join {points}, which is more than {most} points.',
  close: 'That is close. Give more decimal places, or the exact value.',
  'too-small': 'That is too small.',
  'too-large': 'That is too large.',
  unfinished: 'So far {done} of {steps} steps are done.',
  'cost-without-repairs': 'That is Phase I alone. The repairs are bought too.',
  'cost-without-picks': 'That is the repairs alone. The picks of Phase I are bought too.',
  'cost-is-count': 'That counts the points. Add up their weights.',
  'cost-of-masses': 'That is what the masses cost. The answer buys its points whole.',
  'cost-wrong': 'Add up the weights of all picks and all repairs, each point once.',
  stuck:
    'That proves {yours}, and nothing can be added as it stands. Rearrange, to use the room left at {points}.',
};

/** Empty if the verdict has no such detail. */
export function detailOf({ details }: Verdict, name: string): string {
  return new Map(details).get(name) ?? '';
}

/** Why an answer is wrong. */
export function explain(verdict: Verdict): string {
  if (verdict.outcome === 'unreadable') return explainUnreadable(detailOf(verdict, 'cause'));
  return SENTENCES[verdict.outcome].replace(/\{(\w+)\}/g, (_, name) =>
    literal(detailOf(verdict, name)),
  );
}

/** The message quotes what the learner typed, which must not be taken for TeX or bold. */
export function explainUnreadable(error: unknown): string {
  return literal(causeOf(error));
}
