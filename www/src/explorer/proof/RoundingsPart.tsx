import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Bar, Frequency, Tally } from '../../../wasm/hitseg.js';
import { setShifts } from '../../state/actions.ts';
import { play, seek, stepAt } from '../../state/playback.ts';
import { hover, isSame } from '../../state/pointing.ts';
import { hovers } from '../../ui/hooks.ts';
import { formatNumber, formatPercent, freshSeed } from '../../ui/numbers.ts';
import { useSubject } from '../../ui/subject.ts';
import type { Lane } from '../../worker/lane.ts';
import { OnStage } from '../stage/easel.tsx';
import { Pending, useJob } from './job.tsx';
import { type Pair, Plot, type Scales } from './Plot.tsx';

/** A marked cost: its name, its class and its value. */
type Landmark = [string, string, number | undefined];

/** Many roundings of the same masses: their costs, and how often each point is picked. */
export function RoundingsPart(): JSX.Element {
  const [seed, setSeed] = useState<number>();
  const work = (lane: Lane, snapshot: Uint8Array, report: (soFar: Tally) => void): Promise<Tally> =>
    lane.call('manyRoundings', [snapshot, seed ?? 0], report);
  const job = useJob(seed === undefined ? undefined : work, [seed]);
  const tally = job.result;
  return (
    <div class="stack">
      <div class="field">
        {job.isWorking ? (
          <button type="button" onClick={job.stop}>
            Stop
          </button>
        ) : (
          <button type="button" class="primary" onClick={(): void => setSeed(freshSeed())}>
            Run 10,000 roundings
          </button>
        )}
        {tally && <span data-testid="roundings-done">{tally.done.toLocaleString('en')} done</span>}
      </div>
      {job.failure && <Pending of={job} />}
      {tally && <Outcome {...tally} />}
    </div>
  );
}

function Outcome(tally: Tally): JSX.Element {
  const { mean, error, furthest } = tally;
  const hasDots = tally.frequencies.length > 0;
  return (
    <>
      <OnStage>
        <Histogram {...tally} />
        {hasDots && <Frequencies {...tally} />}
      </OnStage>
      <p>
        The average cost of these runs is <strong data-testid="mean">{formatNumber(mean)}</strong> ±{' '}
        {formatNumber(error, 2)}. The guarantee is about the expected cost, not about each run.
        Click a bar to replay a run with that cost.
      </p>
      {hasDots && (
        <p>
          <strong>Lemma 2.1.</strong> Each dot is a point whose mass is strictly between 0 and 1. It
          was picked about as often as the lemma predicts: every dot is within{' '}
          {formatNumber(furthest, 2)} of the diagonal.
        </p>
      )}
    </>
  );
}

function Histogram({ bars, seed, done, total }: Tally): JSX.Element | null {
  const { board, run, optimum } = useSubject();
  if (!run || bars.length === 0) return null;
  const { lpValue, gap, expected, bound, cost, phases } = run;
  const landmarks: Landmark[] = [
    [gap > 0 ? 'masses' : 'LP', 'lp', lpValue],
    ['OPT', 'opt', optimum?.proved ? optimum.cost : undefined],
    ['expected', 'expected', expected],
    ['guarantee', 'bound', phases ? bound : undefined],
  ];
  const values = landmarks.flatMap(([, , value]: Landmark): number[] =>
    value == null ? [] : [value],
  );
  const ends = [...values, bars[0].from, bars[bars.length - 1].to];
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  const margin = 0.03 * (most - least) || 1;
  const tallest = Math.max(...bars.map(({ count }: Bar): number => count));
  // The scale is that of the finished experiment, so the bars are seen to grow.
  const top = (tallest * total) / done;

  const replay = ({ example }: Bar): void => {
    setShifts(board.shiftsOfRounding(seed, example));
    seek(stepAt({ chapter: 'lp', offset: 0 }));
    play();
  };
  const draw = ({ x, y }: Scales): JSX.Element[] => {
    const column = (bar: Bar): JSX.Element => {
      const costs = [...new Set([bar.least, bar.most].map((c: number): string => formatNumber(c)))];
      const label = `Cost ${costs.join(' to ')}: ${formatPercent(bar.count / done)} of the runs. Replay one.`;
      const width = Math.max(1, x(bar.to) - x(bar.from) - 1);
      const height = Math.max(1.5, y(0) - y(bar.count));
      return (
        // biome-ignore lint/a11y/useSemanticElements: SVG has no button.
        <g
          key={bar.from}
          role="button"
          tabindex={0}
          class={phases && bar.least <= cost && cost <= bar.most ? 'column shown' : 'column'}
          onClick={(): void => replay(bar)}
          onKeyDown={({ key }: KeyboardEvent): unknown => key === 'Enter' && replay(bar)}
        >
          <title>{label}</title>
          <rect class="reach" x={x(bar.from)} y={y(top)} width={width} height={y(0) - y(top)} />
          <rect x={x(bar.from)} y={y(0) - height} width={width} height={height} />
        </g>
      );
    };
    const marker = ([name, look, value]: Landmark, at: number): JSX.Element[] => {
      if (value == null) return [];
      const isLate = value > (least + most) / 2;
      const level = 10 + 13 * (look === 'bound' ? 0 : at);
      return [
        <g key={name} class={`landmark ${look}`}>
          <path d={`M${x(value)} ${level - 8}V${y(0)}`} />
          <text x={x(value) + (isLate ? -4 : 4)} y={level} text-anchor={isLate ? 'end' : 'start'}>
            {name} {formatNumber(value, 2)}
          </text>
        </g>,
      ];
    };
    return [
      ...bars.filter(({ count }: Bar): boolean => count > 0).map(column),
      ...landmarks.flatMap(marker),
    ];
  };
  return (
    <Plot
      description="How often each cost came up"
      xRange={[least - margin, most + margin]}
      yRange={[0, top]}
      xLabel="total cost, with repairs"
      height={190}
      headroom={44}
      draw={draw}
    />
  );
}

function Frequencies({ frequencies }: Tally): JSX.Element {
  const unit: Pair = [0, 1];
  const draw = ({ x, y, through }: Scales): JSX.Element => (
    <>
      <polyline
        class="limit"
        points={through([
          [0, 0],
          [1, 1],
        ])}
      />
      {frequencies.map(({ point, chance, observed }: Frequency): JSX.Element => {
        const { onPointerEnter, onPointerLeave } = hovers({ kind: 'point', index: point });
        return (
          <circle
            key={point}
            cx={x(chance)}
            cy={y(observed)}
            r={3.5}
            data-lit={isSame(hover.value, { kind: 'point', index: point })}
            {...{ onPointerEnter, onPointerLeave }}
          />
        );
      })}
    </>
  );
  const isOneRound = useSubject().run?.primary.length === 1;
  return (
    <Plot
      description="How often each point was picked, against its probability"
      xRange={unit}
      yRange={unit}
      xLabel={isOneRound ? 'mass' : 'probability that Phase I picks it'}
      yLabel="share of runs in which Phase I picked it"
      draw={draw}
    />
  );
}
