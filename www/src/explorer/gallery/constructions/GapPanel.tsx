import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  type Cheapest,
  type GapCase,
  type GapCycle,
  type GapProof,
  gapProof,
  type Ink,
  type Mark,
} from '../../../../wasm/hitseg.js';
import { useMarks } from '../../../ui/hooks.ts';
import { onPoints, onSegments } from '../../../ui/marks.ts';
import { useSubject } from '../../../ui/subject.ts';
import { type Choice, Choices } from '../Choices.tsx';
import { show, usePicks } from './showing.ts';

const INKS: Ink[] = ['diagonal', 'block', 'accent'];

interface Claim {
  /** Its `claim` in the address. */
  key?: string;
  label: string;
  text: string;
  marks: Mark[];
}

function listed(points: number[]): string {
  return new Intl.ListFormat('en-GB').format(points.map(String));
}

function cycleMarks({ name, points, segments }: GapCycle, at: number): Mark[] {
  return [
    onSegments('glow', INKS[at], segments),
    onPoints('glow', INKS[at], points),
    onSegments('label', 'text', segments.slice(0, 1), name),
  ];
}

function claimsOf({ cycles, matching, cases }: GapProof, best: Cheapest | undefined): Claim[] {
  const [left, centre, right] = cycles;
  const least = left.needs + centre.needs + right.needs;
  const caseClaim = ({ picked, leftOut, forced, crowded, unhit }: GapCase, at: number): Claim => ({
    key: ['left', 'right'][at],
    label: `Case ${at + 1}`,
    text: `Suppose that we pick ${listed(picked)} in C. Then ${listed(leftOut)} are unpicked, so we must pick ${listed(forced)} in ${cycles[crowded].name}. One segment of that cycle is still unhit. So ${cycles[crowded].name} needs ${forced.length + 1} points, and the total is at least ${least + 1}.`,
    marks: [
      onPoints('solid', 'text', picked),
      onPoints('cross', 'muted', leftOut),
      onPoints('diamond', 'repair', forced),
      onSegments('solid', 'bad', unhit, 'unhit'),
    ],
  });
  return [
    {
      label: 'Cycles',
      text: `The points form three cycles. L and R have ${left.points.length} segments and C has ${centre.points.length}, so each needs ${centre.needs} points. With only ${least} points in total, we must pick every second point of C. There are two ways to do that.`,
      marks: [],
    },
    ...cases.map(caseClaim),
    {
      key: 'optimum',
      label: 'OPT',
      text: `Both cases fail, so no hitting set has ${least} points. ${best ? `This one has ${best.cost}.` : ''}`,
      marks: [onPoints('solid', 'text', best?.points ?? [])],
    },
    {
      key: 'lp',
      label: 'LP',
      text: `These ${matching.length} segments share no point, so LP is at least ${matching.length}. Giving every point the mass 1/2 costs exactly that. So OPT / LP is ${least + 1}/${matching.length}.`,
      marks: [onSegments('solid', 'text', matching)],
    },
  ];
}

export function GapPanel(): JSX.Element {
  const { optimum, panel } = useSubject();
  const proof = useMemo(gapProof, []);
  const claims = useMemo((): Claim[] => claimsOf(proof, optimum), [optimum]);
  const open = claims.find(({ key }: Claim): boolean => key === panel.claim) ?? claims[0];
  useMarks(
    'exhibit',
    useMemo((): Mark[] => (open.key === 'lp' ? [] : proof.cycles.flatMap(cycleMarks)), [open]),
  );
  usePicks(open.marks);
  return (
    <>
      <Choices
        label="Part of the proof"
        chips
        of={claims.map((claim: Claim): Choice<Claim> => [claim, claim.label])}
        chosen={open}
        onChoose={({ key }: Claim): void => show({ claim: key })}
      />
      <p aria-live="polite">{open.text}</p>
    </>
  );
}
