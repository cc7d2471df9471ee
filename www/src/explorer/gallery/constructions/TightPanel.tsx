import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { type TightMember, tightCurve } from '../../../../wasm/hitseg.js';
import { showProblem } from '../../../state/messages.ts';
import { count, formatNumber } from '../../../ui/numbers.ts';
import { Working } from '../../../ui/Working.tsx';
import { OnStage } from '../../stage/easel.tsx';
import { cancelGenerating, generating, MOST_K, vary } from '../generating.ts';
import { TightPlot } from './TightPlot.tsx';

export function TightPanel({ k: drawn }: { k: number }): JSX.Element {
  // The plot follows the slider, and the drawing follows when it is let go.
  const [k, setK] = useState(drawn);
  useLayoutEffect((): void => setK(drawn), [drawn]);
  const { members } = useMemo(tightCurve, []);
  const member = members.find((other: TightMember): boolean => other.k === k) ?? members[0];
  const slid = (event: Event): number => (event.target as HTMLInputElement).valueAsNumber;
  const open = (event: Event): unknown =>
    vary({ name: 'tight', k: slid(event) }).catch(showProblem);
  const stop = (): void => {
    cancelGenerating();
    setK(drawn);
  };
  return (
    <>
      <label class="field tight-size">
        <span>k = {k}</span>
        <input
          type="range"
          min={2}
          max={Math.max(MOST_K, drawn)}
          value={k}
          onInput={(event: Event): void => setK(slid(event))}
          onChange={open}
        />
      </label>
      <OnStage>
        <TightPlot k={k} />
      </OnStage>
      <p>
        With {count(member.points, 'point')} of mass 1/{k}, Phase I always costs the optimum,{' '}
        {member.optimum}. The repairs raise the expected cost to {formatNumber(member.expected, 2)},
        which is <strong>{formatNumber(member.ratio)}</strong> times as much.
      </p>
      {generating.value && <Working label="Generating" onCancel={stop} />}
    </>
  );
}
