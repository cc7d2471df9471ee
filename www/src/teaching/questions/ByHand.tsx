import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Mark, Target } from '../../../wasm/hitseg.js';
import { Figures } from '../../explorer/proof/Figures.tsx';
import { explorer } from '../../state/engine.ts';
import { drawing, run } from '../../state/facts.ts';
import { optimum } from '../../state/optimum.ts';
import { seek, step } from '../../state/playback.ts';
import { useMarks, usePicker } from '../../ui/hooks.ts';
import { onPoints, onSegments } from '../../ui/marks.ts';
import { count, formatNumber } from '../../ui/numbers.ts';
import { Toggles } from '../../ui/Toggles.tsx';
import {
  notePeek,
  offersHints,
  offersSolutions,
  pointsAmong,
  useChallengeAnswer,
} from './exercise.ts';

/** Past this many points a list of buttons is no help. */
const MOST_LISTED = 60;
const NOISE = 1e-9;

export function ByHand(): JSX.Element {
  const { points } = drawing.value;
  const [answer, setPicks] = useChallengeAnswer();
  const picks = useMemo((): number[] => pointsAmong(answer, points), [answer, points]);
  const [isRevealed, setRevealed] = useState(false);
  const toggle = (point: number): void => {
    seek(0);
    setPicks(picks.includes(point) ? picks.toSpliced(picks.indexOf(point), 1) : [...picks, point]);
  };
  usePicker({ kinds: ['point'], pick: ({ index }: Target): void => toggle(index) });
  useEffect((): void => seek(0), [run.value === undefined]);

  const { cost, missed, missedCount, spare } = explorer.judgePicks(Uint32Array.from(picks));
  const best = optimum.value?.proved ? optimum.value : undefined;
  // During playback the drawing shows the algorithm's picks, and not both at once.
  const own = step.value === 0 ? picks : undefined;
  const marks = (): Mark[] => [
    onPoints('solid', 'accent', own ?? []),
    onSegments('glow', 'bad', own?.length && offersHints.value ? missed : []),
    onPoints('ring', 'text', isRevealed ? (best?.points ?? []) : []),
  ];
  useMarks('hand', useMemo(marks, [own, isRevealed, best, offersHints.value]));
  if (!run.value) return <p class="muted">This needs a drawing that can be solved.</p>;

  const names = Array.from(
    { length: points > MOST_LISTED ? 0 : points },
    (_: unknown, at: number): string => explorer.nameOfPoint(at),
  );
  const verdict = (): string => {
    if (best && cost <= best.cost * (1 + NOISE)) return 'That is optimal: nobody can do better.';
    if (spare.length > 0)
      return `Everything is hit, and would be without ${explorer.nameOfPoint(spare[0])}.`;
    const beats =
      cost < (run.value?.expected ?? 0) ? "You beat the algorithm's average" : 'Everything is hit';
    if (best && !offersSolutions.value) return `${beats}, but a cheaper set exists.`;
    return best
      ? `${beats}, but ${formatNumber(cost - best.cost)} can still be saved.`
      : `${beats}.`;
  };
  const isJudged = missedCount === 0 && offersHints.value;
  const toGo = offersHints.value ? `, with ${count(missedCount, 'segment')} to go` : '';
  const reveal = (): void => {
    setRevealed(!isRevealed);
    notePeek();
  };
  return (
    <>
      <p>Click points until every segment holds one. Spend as little weight as you can.</p>
      <Toggles
        kind="point"
        names={names}
        isOn={(at: number): boolean => picks.includes(at)}
        toggle={toggle}
      />
      <p class={isJudged ? 'notice good' : 'notice'} role="status" data-testid="verdict">
        {isJudged ? verdict() : `You have spent ${formatNumber(cost)}${toGo}.`}
      </p>
      {isJudged && offersSolutions.value && (
        <Figures
          headings={['cost']}
          lines={[
            ['**You**', cost],
            ['The algorithm, this run', run.value.cost],
            ['The algorithm, on average', run.value.expected],
            ['The optimum', best?.cost],
            ['The LP', run.value.lowerBound],
          ]}
        />
      )}
      <div class="row">
        <button type="button" disabled={picks.length === 0} onClick={(): void => setPicks([])}>
          Start again
        </button>
        {offersSolutions.value && (missedCount === 0 || isRevealed) && (
          <button type="button" disabled={!best} aria-pressed={isRevealed} onClick={reveal}>
            Ring an optimum
          </button>
        )}
      </div>
    </>
  );
}
