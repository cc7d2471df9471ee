// A name in the text, which lights up what it stands for.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Explorer, Mark } from '../../../wasm/hitseg.js';
import { explorer } from '../../state/engine.ts';
import { run } from '../../state/facts.ts';
import { causeOf } from '../../state/messages.ts';
import { setMarks } from '../../state/view.ts';
import { onPoints, onSegments } from '../marks.ts';
import { Mistake } from './Mistake.tsx';

const LAYER = 'name';

/** Throws if a part of the phrase names neither points nor segments. */
export function marksOfName(board: Explorer, phrase: string): Mark[] {
  return phrase.split(';').flatMap((part: string): Mark[] => {
    try {
      const points = [...board.lessonPoints(part)];
      return [onPoints('glow', 'accent', points)];
    } catch (error) {
      if (!part.includes('-')) throw error;
      const segments = [...board.lessonSegments(part)];
      return [onSegments('glow', 'accent', segments)];
    }
  });
}

interface Props {
  phrase: string;
  /** Inside a button it cannot take the focus itself. */
  isInControl?: boolean;
  children: ComponentChildren;
}

export function Name({ phrase, isInControl, children }: Props): JSX.Element {
  const isLit = useRef(false);
  const light = (marks: Mark[]): void => {
    if (isLit.current || marks.length > 0) setMarks(LAYER, marks);
    isLit.current = marks.length > 0;
  };
  useLayoutEffect((): (() => void) => (): void => light([]), []);
  let marks: Mark[] = [];
  try {
    if (run.value && explorer.isSolved()) marks = marksOfName(explorer, phrase);
  } catch (error) {
    // A learner who moves a shift may well dissolve the block that a name stands for.
    return <Mistake cause={causeOf(error)} isMild source={children} />;
  }
  const [enter, leave] = [(): void => light(marks), (): void => light([])];
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only points, and does nothing.
    <span
      class="name"
      tabIndex={isInControl ? undefined : 0}
      onPointerEnter={enter}
      onPointerLeave={leave}
      onFocus={enter}
      onBlur={leave}
    >
      {children}
    </span>
  );
}
