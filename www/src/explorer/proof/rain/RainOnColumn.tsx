// The rain on the column through a point, with its controls and what it shows in words.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Mark, Patch, Rain } from '../../../../wasm/hitseg.js';
import { useMarks } from '../../../ui/hooks.ts';
import { onPoints } from '../../../ui/marks.ts';
import { formatNumber } from '../../../ui/numbers.ts';
import { useSubject } from '../../../ui/subject.ts';
import { type FigureProps, fitting, namesOf, usePoint } from '../figures/argument.ts';
import { RainBar } from './RainBar.tsx';

/** More could not be told apart. */
const MOST_DROPS = 40;

/** A lesson's figure: `a`, `a drops` for no marks, or `a at -0.4 2.4` to ask about those drops. */
export function RainFigure({ argument, isSettled }: FigureProps): JSX.Element {
  const [, kind, ...places] = argument.trim().split(/\s+/);
  const isAsked = kind === 'at' && !isSettled;
  return (
    <RainOnColumn
      point={usePoint(argument)}
      upTo={kind === 'drops' ? 'drops' : isAsked ? 'marks' : 'repair'}
      given={kind === 'at' ? places.slice(0, MOST_DROPS).map(Number) : undefined}
    />
  );
}

interface Props {
  point: number;
  direction?: number;
  /** With `marks`, R is held back as the answer to a question, so the drops are fixed. */
  upTo?: 'drops' | 'marks' | 'repair';
  given?: number[];
}

function pointsWhere({ patches }: Rain, holds: (patch: Patch) => boolean): number[] {
  return patches.filter(holds).map(({ point }) => point);
}

export function RainOnColumn({ point, direction = 0, upTo = 'repair', given }: Props): JSX.Element {
  const { board } = useSubject();
  const [drops, setDrops] = useState(
    () => given ?? [...fitting(board.openingDrops(point, direction))],
  );
  const [shower, setShower] = useState(0);
  const rain = useMemo(
    () => fitting(board.rainAt(point, direction, Float64Array.from(drops.slice(0, MOST_DROPS)))),
    [drops],
  );
  const wet = pointsWhere(rain, (patch) => patch.wet);
  const marked = pointsWhere(rain, (patch) => patch.marked && upTo === 'repair');
  useMarks(
    'figure',
    useMemo(
      (): Mark[] => [onPoints('glow', 'accent', wet), onPoints('diamond', 'repair', marked)],
      [rain, upTo],
    ),
  );
  const letItRain = (): void => {
    setDrops([...fitting(board.randomDrops(point, direction))]);
    setShower(shower + 1);
  };
  if (upTo === 'marks') return <RainBar rain={rain} upTo={upTo} shower={shower} />;
  return (
    <>
      <RainBar rain={rain} upTo={upTo} shower={shower} setDrops={setDrops} />
      <p class="reading rain-reading" aria-live="polite">
        {wet.length > 0 ? `Wet: ${namesOf(board, wet)}.` : 'No point is wet.'}{' '}
        {upTo === 'repair' && repairInWords(rain, namesOf(board, marked))}
      </p>
      <div class="row rain-buttons">
        <button type="button" onClick={letItRain}>
          Let it rain
        </button>
        <button
          type="button"
          disabled={rain.drops.length < 2}
          onClick={() => setDrops(rain.drops.slice(0, -1))}
        >
          Remove a drop
        </button>
      </div>
      {!rain.isWhole && (
        <small>The line is long, so only the part around this point is shown.</small>
      )}
    </>
  );
}

function repairInWords({ roofs, markedWeight }: Rain, names: string): string {
  const set = names ? `R: ${names}, of weight ${formatNumber(markedWeight)}.` : 'R is empty.';
  const isNeeded = roofs.some((roof) => roof.dry);
  return `${set} ${isNeeded ? 'Every dry segment has a mark.' : 'No segment is dry.'}`;
}
