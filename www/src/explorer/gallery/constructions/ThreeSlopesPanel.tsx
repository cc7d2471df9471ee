import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  type CoverReading,
  chooseVertices,
  type EdgeLine,
  type GraphDiagram,
  graphDiagram,
  type Mark,
  readCover,
  type VertexGadget,
} from '../../../../wasm/hitseg.js';
import { showProblem } from '../../../state/messages.ts';
import { useMarks } from '../../../ui/hooks.ts';
import { onPoints, onSegments } from '../../../ui/marks.ts';
import { count } from '../../../ui/numbers.ts';
import type { Subject } from '../../../ui/subject.ts';
import { useSubject } from '../../../ui/subject.ts';
import { OnStage } from '../../stage/easel.tsx';
import { GraphChoices } from '../GraphChoices.tsx';
import { vary } from '../generating.ts';
import { GRAPH } from '../sources.ts';
import { Direction } from './Direction.tsx';
import { GraphFigure } from './GraphFigure.tsx';
import { SourceForm } from './SourceForm.tsx';
import { choose, countTrue, useChosen, usePicks, useSetToRead } from './showing.ts';

export function ThreeSlopesPanel({ graph }: { graph: string }): JSX.Element {
  const diagram = useMemo((): GraphDiagram => graphDiagram(graph), [graph]);
  const isBack = useSubject().panel.read !== undefined;
  const [set, chosen] = [useSetToRead(), useChosen()];
  const reading = useMemo(
    (): CoverReading | undefined =>
      isBack ? set && readCover(graph, set) : chooseVertices(graph, chosen),
    [graph, isBack, set, chosen],
  );
  const open = (id: string): unknown => vary(GRAPH.recipe(id)).catch(showProblem);
  return (
    <>
      <Direction from="Cover" />
      {reading ? <Cover diagram={diagram} reading={reading} /> : <p>Waiting for the solver…</p>}
      <GraphChoices chosen={diagram.id ?? ''} onChoose={open} />
      <SourceForm source={GRAPH} drawn={graph} />
    </>
  );
}

interface CoverProps {
  diagram: GraphDiagram;
  reading: CoverReading;
}

function Cover({ diagram, reading }: CoverProps): JSX.Element {
  const subject = useSubject();
  const [hovered, setHovered] = useState<number>();
  const staircase = ({ staircase: points }: VertexGadget, at: number): Mark =>
    onPoints('path', at === hovered ? 'accent' : reading.chosen[at] ? 'block' : 'muted', points);
  const picks = (): Mark[] => {
    const missed = diagram.edges.flatMap(({ line }: EdgeLine, at: number): number | [] =>
      reading.covered[at] ? [] : line,
    );
    return [onSegments('glow', 'bad', missed), onPoints('solid', 'text', reading.selected)];
  };
  useMarks(
    'exhibit',
    useMemo((): Mark[] => diagram.vertices.map(staircase), [reading, hovered]),
  );
  usePicks(useMemo(picks, [reading]));
  const toggle = (at: number): void => choose(reading.chosen.with(at, !reading.chosen[at]));
  return (
    <div class="cover">
      <OnStage>
        <GraphFigure diagram={diagram} reading={reading} onToggle={toggle} onHover={setHovered} />
      </OnStage>
      <p aria-live="polite">
        <strong>{count(reading.selected.length, 'point')}</strong>
        {inWords({ diagram, reading }, subject)}
      </p>
    </div>
  );
}

function inWords(
  { diagram: { base, edges }, reading }: CoverProps,
  { optimum, panel }: Subject,
): string {
  const size = countTrue(reading.chosen);
  const missed = edges.length - countTrue(reading.covered);
  if (panel.read !== undefined) {
    return `. A staircase with only two points hits no diagonal. So the staircases with more points form a vertex cover. It has ${size} vertices, which is at most ${reading.selected.length} − ${base}.`;
  }
  const sum = `: ${base} for the staircases, and ${size} for the chosen vertices.`;
  if (missed > 0)
    return `${sum} They leave ${count(missed, 'diagonal')} unhit. Click vertices to cover every edge.`;
  const best = optimum?.proved ? optimum.cost : undefined;
  if (best === undefined) return `${sum} Every edge is covered.`;
  if (best === reading.selected.length) return `${sum} That is OPT, so no cover is smaller.`;
  return `${sum} Every edge is covered, but OPT is ${best}: a smaller cover exists.`;
}
