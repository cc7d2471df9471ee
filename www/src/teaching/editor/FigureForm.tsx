// The section of the Proof tab, or the moving figure, that a screen shows under its text.
import type { JSX, TargetedEvent } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Pointing, type Request } from '../../explorer/editor/writing/Pointing.tsx';
import { MOVING_FIGURES } from '../../explorer/proof/figures/catalogue.tsx';
import { changePanel } from '../../navigation/go.ts';
import { panel } from '../../state/activity.ts';
import { explorer } from '../../state/engine.ts';
import { run } from '../../state/facts.ts';
import { firstWord, type Screen } from '../format/lesson.ts';
import { Choose } from '../questions/fields.tsx';
import { FIGURES, type Figure, ShownFigure } from '../screens/figures.tsx';
import { changeScreen } from './session.ts';

/** What to point at, in turn, for the moving figures that are not about one point. */
const SETS = [
  'Click the points of one hitting set.',
  'Click those of another, with none in common.',
];
const POINTED: Record<string, string[] | undefined> = {
  tangent: [],
  exchange: SETS,
  pieces: [...SETS, 'Click the points to set aside.'],
};

export function FigureForm({ screen, point }: { screen: Screen; point?: number }): JSX.Element {
  const [id] = firstWord(screen.show);
  const [isOpen, setOpen] = useState(false);
  const [request, setRequest] = useState<Request>();
  // A section of the Proof tab keeps its point in the panel's state.
  const chosen = panel.value.point;
  useLayoutEffect((): void => {
    if (point !== undefined && chosen === undefined) changePanel({ point });
    else if (isOpen && chosen !== undefined && chosen !== point) {
      changeScreen({ point: explorer.nameOfPoint(chosen) }, 'point');
    }
  }, [chosen, point === undefined]);

  const choose = (wanted: string, given: string[] = []): void => {
    const isMoving = Object.hasOwn(MOVING_FIGURES, wanted);
    const prompts = isMoving ? (POINTED[wanted] ?? ['Click the point that it is about.']) : [];
    if (given.length < prompts.length) {
      const use = (names: string[]): void => choose(wanted, [...given, names.join(' ')]);
      setRequest({ prompt: prompts[given.length], isMany: prompts.length > 1, use });
      return;
    }
    changeScreen({ show: `${wanted} ${given.join(' / ')}`.trim() || undefined, point: undefined });
    setRequest(undefined);
    setOpen(true);
  };
  const titles = Object.entries(FIGURES).map(([key, { title }]: [string, Figure]): string[] => [
    key,
    title,
  ]);
  const follow = ({ currentTarget }: TargetedEvent<HTMLDetailsElement>): void =>
    setOpen(currentTarget.open);
  return (
    <>
      <div class="field">
        Proof section
        <Choose
          name="Proof section"
          options={[['', 'None'], ...titles]}
          value={id}
          onChange={choose}
        />
      </div>
      {request && (
        <Pointing
          key={request.prompt}
          request={request}
          onEnd={(): void => setRequest(undefined)}
        />
      )}
      {id && (
        <details open={isOpen} onToggle={follow}>
          <summary>How it looks</summary>
          <div class="stack">
            {isOpen && run.value && <ShownFigure phrase={screen.show} isSettled />}
          </div>
        </details>
      )}
    </>
  );
}
