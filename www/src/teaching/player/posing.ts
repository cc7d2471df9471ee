// Poses a screen on a copy of the canvas, so that exploring there changes no question.
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { changePanel } from '../../navigation/go.ts';
import { explorer } from '../../state/engine.ts';
import { drawingVersion, runVersion } from '../../state/facts.ts';
import { causeOf } from '../../state/messages.ts';
import { status } from '../../state/solving.ts';
import { isWhatIf } from '../../state/what-if.ts';
import { Cancelled, Lane } from '../../worker/lane.ts';
import type { Screen } from '../format/lesson.ts';
import { kindOf } from '../questions/kinds.ts';
import { type Prepared, prepare } from '../screens/preparing.ts';
import { putOnCanvas, searchFor } from '../screens/staging.ts';

export interface Posing {
  prepared?: Prepared;
  failure?: string;
  /** A new object whenever the screen is set up from the start. */
  showing: object;
  /** Whether the canvas has another drawing than the one that the screen was posed on. */
  isOutdated: boolean;
  /** Whether that will last, until `showAgain` is called. */
  isExploring: boolean;
  showAgain: () => void;
}

interface Posed extends Pick<Posing, 'prepared' | 'failure' | 'showing'> {
  version?: number;
  isWhatIf?: boolean;
}

const lane = new Lane();

async function poseOnCanvas(screen: Screen): Promise<Prepared> {
  const [board, version] = [explorer.copy(), drawingVersion.peek()];
  // On a slow network the text would otherwise show with gaps for its formulas.
  await Promise.all([searchFor(screen, board, lane), import('../../ui/Typeset.tsx')]);
  // The names in the text, and the figures, speak of the canvas.
  const optimum = board.optimumPoints();
  if (optimum && version === drawingVersion.peek()) explorer.setOptimum(optimum);
  return prepare(board, screen);
}

/** A screen without a drawing is posed on the open one. */
export function usePosing(screen: Screen): Posing {
  const [requests, setRequests] = useState(0);
  const showing = useMemo((): object => ({}), [screen, requests]);
  const [latest, setPosed] = useState<Posed>();
  const posed = latest?.showing === showing ? latest : undefined;
  const kind = kindOf(screen);

  useLayoutEffect((): void => {
    try {
      if (screen.drawing) putOnCanvas(screen.drawing);
    } catch (error) {
      setPosed({ showing, failure: causeOf(error) });
    }
  }, [showing]);

  // The question follows the canvas under What if, as that is put back, and where one draws the answer.
  const follows = isWhatIf.value || !!posed?.isWhatIf || !!kind?.drawingIn;
  const isDue = status.value.kind !== 'solving' && (!posed || follows);
  useEffect((): (() => void) | undefined => {
    const outcome = status.peek();
    if (!isDue || outcome.kind === 'solving' || (posed?.failure && !posed.version)) return;
    if ((!screen.drawing || kind?.drawingIn) && kind?.adaptCanvas?.()) return;
    const now = { showing, version: drawingVersion.peek(), isWhatIf: isWhatIf.peek() };
    if (outcome.kind === 'failed' && !kind?.drawingIn) {
      setPosed({ ...now, failure: outcome.cause });
      return;
    }
    let isCurrent = true;
    poseOnCanvas(screen).then(
      (prepared: Prepared): void => {
        if (!isCurrent) return;
        if (!posed && prepared.point !== undefined) changePanel({ point: prepared.point });
        setPosed({ ...now, prepared });
      },
      (error: unknown): void => {
        if (isCurrent && !(error instanceof Cancelled))
          setPosed({ ...now, failure: causeOf(error) });
      },
    );
    return (): void => {
      isCurrent = false;
    };
  }, [showing, isDue && `${drawingVersion.value} ${runVersion.value} ${isWhatIf.value}`]);

  const isOutdated = !!posed && posed.version !== drawingVersion.value;
  return {
    ...posed,
    showing,
    isOutdated,
    isExploring: isOutdated && !follows,
    showAgain: (): void => setRequests(requests + 1),
  };
}
