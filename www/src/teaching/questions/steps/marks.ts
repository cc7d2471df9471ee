import type { Mark, PosedStep, StepKind, StepsProgress, Verdict } from '../../../../wasm/hitseg.js';
import { onPoints, onSegments } from '../../../ui/marks.ts';

/** What is done, as playback would draw it; then the step under way, and what is wrong with it. */
export function marksOfSteps(
  { done, next }: StepsProgress,
  marked: number[],
  mistake?: Verdict,
): Mark[] {
  const answers = (kind: StepKind): number[][] =>
    done.flatMap((step: PosedStep): number[][] => (step.kind === kind ? [step.answer] : []));
  const segmentsOf = ({ segments }: PosedStep): number[] =>
    segments.map(([segment]: [number, string]): number => segment);
  // A capsule runs from its first point to its last, whatever order they were clicked in.
  const blocks = done
    .filter(({ kind }: PosedStep): boolean => kind === 'block')
    .map(({ points, answer }: PosedStep): number[] =>
      points.filter((point: number): boolean => answer.includes(point)),
    );
  const { points: blamed = [], segments: blamedSegments = [] } = mistake ?? {};
  const isFair = (point: number): boolean => !blamed.includes(point);
  const marks = [
    onPoints('solid', 'phase-one', answers('picks').flat()),
    onPoints('diamond', 'repair', answers('repair').flat()),
    onPoints('ring', 'bad', blamed),
  ];
  switch (next?.kind) {
    case 'picks':
      marks.push(onPoints('capsule', 'muted', next.points), onPoints('solid', 'accent', marked));
      break;
    case 'unhit':
      marks.push(onSegments('solid', 'accent', marked));
      break;
    case 'block':
      marks.push(
        ...blocks.map((points: number[]): Mark => onPoints('capsule', 'block', points)),
        onSegments('solid', 'text', segmentsOf(next)),
        onPoints('ring', 'accent', marked.filter(isFair)),
      );
      break;
    case 'repair':
      marks.push(onPoints('capsule', 'block', next.points), onPoints('diamond', 'accent', marked));
  }
  return [...marks, onSegments('solid', 'bad', blamedSegments)];
}
