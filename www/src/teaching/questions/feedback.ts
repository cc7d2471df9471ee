import type { Verdict } from '../../../wasm/hitseg.js';
import { causeOf } from '../../state/messages.ts';
import { literal } from '../../ui/prose/literal.ts';

/** By a verdict's outcome. A name in braces is one of its details. */
const SENTENCES: Record<string, string> = {
  missed: 'Segment {segment}, shown in red, is not hit by any of your points.',
  'missed-several':
    '{unhit} segments are still unhit, for example {segment}. They are shown in red.',
  spare:
    'Every segment is hit, at a cost of {yours}. But you do not need {points}. Leaving it out saves {saving}.',
  dearer:
    'Every segment is hit, at a cost of {yours}. But you could replace {points} (weight {out}) by a choice of weight {in}.',
  'outside-block': 'A repair uses only the points of its own block, so it cannot use {points}.',
  'swap-too-large': 'You took out {out} points, which is more than t.',
  'no-smaller': 'You took out {out} and put in {in}. A swap must make the set smaller.',
  'other-row': 'This shift decides only the points of its own line, so it cannot pick {points}.',
  'no-interval': 'Point {points} has mass 0, so it has no interval and is never picked.',
  'tooth-overlooked':
    'The lattice point {tooth} lies in the interval of {points}, which goes from {from} to {to}.',
  'tooth-at-end':
    'The lattice point {tooth} is exactly at the right end of the interval of {points}. An interval does not include its right end.',
  'no-tooth':
    'The interval of {points} goes from {from} to {to}. It contains no lattice point, because the next one is {tooth}.',
  'already-hit': 'Segment {segment} is already hit, because Phase I picked {points}.',
  'unhit-overlooked': 'Look at {segment} too: none of its points is picked.',
  picked: 'Phase I picked {points}, and a picked point is in no block.',
  'cut-off': 'The picked point {cut} lies between {points} and {centre}.',
  'other-column': 'A block lies on one line, and {points} is not on the same line as {centre}.',
  'centre-left-out': 'Point {centre} is unpicked itself, so include it.',
  'run-goes-on':
    'The stretch continues until it meets a picked point or the line ends. So it includes {points}.',
  'wrong-side': 'Point {points} is above {centre}, so it counts towards $U_p$.',
  'counted-twice':
    'Point {centre} already counts towards $D_p$. The upper part starts just above it.',
  'not-above': 'Point {points} is below {centre}, and $U_p$ counts only points above it.',
  'off-the-run': 'The stretch goes straight down from {centre}, so it cannot include {points}.',
  'run-has-gap': 'The stretch goes down from {centre} without a gap, so it must include {points}.',
  'run-too-light':
    'The mass of {points} is only {held}. Go further down, until the mass is at least {wanted}.',
  'run-too-long': 'A shorter stretch is enough. Without {points}, its mass is still {held}.',
  light:
    'The block of {points} has mass {held}, which is less than 1. So it is light, and its points are not charged.',
  'heavy-in-part': 'The block of {points} is heavy, so all its points are charged.',
  'heavy-though-hit':
    'The block of {points} needs no repair, but its mass is {held}. So it is heavy, and the proof charges its points anyway.',
  'heavy-overlooked': 'Look at the block of {points} too: its mass is {held}.',
  'nothing-to-repair':
    'Point {points} lies on no line that could need a repair, so it is in no block.',
  lighter: 'Segment {segment} has mass {held}, but another segment of its union has mass {most}.',
  'one-of-each': 'Keep exactly one of the red segments. You marked {marked}.',
  'mass-out-of-range': 'The mass of {points} must be between 0 and 1.',
  short: 'Segment {segment} has a mass of {held}, but it needs at least 1.',
  oversupplied:
    'These masses are feasible and cost {yours}, but cheaper ones exist. Segment {segment} has a mass of {held}, although it needs only 1.',
  'masses-dearer':
    'These masses are feasible and cost {yours}, but cheaper ones exist. Try moving mass to other points.',
  'negative-price': 'The price of {segment} must not be negative.',
  overloaded:
    'The prices of the segments through {points} add up to {load}, but its weight is only {weight}.',
  slack:
    'These prices are feasible and add up to {yours}. But you can still raise the price of {segment} by {rise}.',
  'not-before': 'We go from left to right, and {points} is not before {centre}.',
  'skips-segment':
    'If {points} were the last point picked before {centre}, nothing would hit {segment}.',
  'window-overlooked':
    'Point {points} is possible too, because no whole segment lies between it and {centre}.',
  'entry-alone': 'No segment ends before {centre}, so its entry is just its own weight.',
  'entry-wrong':
    'The first mistake is at {centre}. Add its weight to the smallest entry among {points}.',
  'no-neighbour': 'No edge joins {points} to {out}, so it does not come in.',
  'neighbour-overlooked': 'An edge joins {points} to a point that goes out, so it must come in.',
  'cut-too-large': 'You set {marked} points aside, but you may use only {most}.',
  'piece-too-large': 'The points {points} still form one piece, which has more than {most} points.',
  close: 'That is close. Give more decimal places, or the exact value.',
  'too-small': 'That is too small.',
  'too-large': 'That is too large.',
  unfinished: 'So far {done} of {steps} steps are done.',
  'cost-without-repairs': 'That is the cost of Phase I alone. Add the repairs.',
  'cost-without-picks': 'That is the cost of the repairs alone. Add the points picked in Phase I.',
  'cost-is-count': 'That is the number of points. Add up their weights.',
  'cost-of-masses':
    'That is the cost of the masses. In the answer, each picked point counts with its whole weight.',
  'cost-wrong':
    'Add up the weights of all points picked in Phase I and in the repairs. Count each point once.',
  stuck:
    'These prices are feasible and add up to {yours}, but a larger sum is possible. Lower some prices so that you can raise others. The limit is not yet reached at {points}.',
  'segments-meet': 'Two of your segments share the point {points}.',
  'segment-fits': 'You have {yours} of {wanted} segments. You can still add {segment}.',
  'no-segment-fits':
    'You have {yours} of {wanted} segments, and every other segment shares a point with one of them. Try a different choice.',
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
