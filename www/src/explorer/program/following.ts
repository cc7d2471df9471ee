// The written-out program and the drawing follow each other's pointer.
import { effect } from '@preact/signals';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Mark, Program, ProgramSide, Target } from '../../../wasm/hitseg.js';
import { hover, setHover } from '../../state/pointing.ts';
import { isPressed } from '../../state/view.ts';
import { useMarks } from '../../ui/hooks.ts';
import { onPoints, onSegments } from '../../ui/marks.ts';
import { useSubject } from '../../ui/subject.ts';

export interface Following {
  /** `undefined` while the drawing is unsolved. */
  program?: Program;
  /** The point or segment to light up in the program. */
  lit?: Target;
  /** Whether the user points at it on the drawing, so that the program may scroll to it. */
  isFromDrawing: boolean;
  /** The user points at a part of the program, or has left it. */
  point: (target?: Target) => void;
  /** On a large drawing, moves to the part around `target`. */
  keep: (target: Target) => void;
}

export function useProgram(side: ProgramSide): Following {
  const { board, run, massesKey } = useSubject();
  const own = useRef<Target>(undefined);
  const [onDrawing, setOnDrawing] = useState<Target>();
  const [latest, setLatest] = useState<Target>();
  const [kept, keep] = useState<Target>();
  useEffect(() => {
    const stop = effect(() => {
      const target = hover.value;
      const hasVariable = target?.kind === 'point' || target?.kind === 'segment';
      const found = hasVariable && !own.current ? target : undefined;
      setOnDrawing(found);
      if (found) setLatest(found);
      if (found && isPressed.value) keep(found);
    });
    return () => {
      stop();
      if (own.current) setHover(undefined);
    };
  }, []);

  const centre = onDrawing ?? kept ?? latest;
  const written = useMemo(
    () => board.linearProgram(side, centre),
    [board, massesKey, side, centre],
  );
  // The last program stands while an edit is solved, as the picture does.
  const last = useRef(written);
  const program = written ?? (run && last.current);
  last.current = program;
  // A part that stays when the pointer has gone must still be found on the drawing.
  useMarks(
    'program',
    useMemo(() => (program?.partial ? marksOf(program.pointed) : []), [program]),
  );
  const point = (target?: Target): void => {
    own.current = target;
    setHover(target);
  };
  const pointed = onDrawing || program?.partial ? program?.pointed : undefined;
  const hovered = hover.value;
  return { program, lit: own.current ? hovered : pointed, isFromDrawing: !!onDrawing, point, keep };
}

function marksOf(target?: Target): Mark[] {
  if (!target) return [];
  return [(target.kind === 'point' ? onPoints : onSegments)('glow', 'accent', [target.index])];
}
