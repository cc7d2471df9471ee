import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { Mark, Target } from '../../wasm/hitseg.js';
import { origin } from '../state/actions.ts';
import { type Picker, setHover, startPicking } from '../state/pointing.ts';
import { isWhatIfOpen } from '../state/what-if.ts';
import { useSubject } from './subject.ts';

/** Shows marks on the subject's drawing for as long as the component is there. */
export function useMarks(layer: string, marks: Mark[]): void {
  const { setMarks } = useSubject();
  // Opening a drawing clears every layer.
  useLayoutEffect((): void => setMarks(layer, marks), [layer, marks, origin.value]);
  useLayoutEffect((): (() => void) => (): void => setMarks(layer, []), [layer]);
}

/** While `wanted` is given, presses on the drawing go to it, or to a newer one. */
export function usePicker(wanted: Picker | undefined): void {
  // Under What if, a press draws.
  const mayPick = useSubject().isOnCanvas && !isWhatIfOpen.value;
  const latest = useRef(wanted);
  latest.current = wanted;
  useEffect((): (() => void) | undefined => {
    if (!wanted || !mayPick) return;
    return startPicking({ kinds: wanted.kinds, pick: (at) => latest.current?.pick(at) });
  }, [wanted?.kinds.join(), mayPick]);
}

type HoverHandlers = Record<'onPointerEnter' | 'onPointerLeave' | 'onFocus' | 'onBlur', () => void>;

/** Spread on an element, lights up `target` on the drawing while it is hovered or focused. */
export function hovers(target: Target): HoverHandlers {
  const enter = (): void => setHover(target);
  const leave = (): void => setHover(undefined);
  return { onPointerEnter: enter, onPointerLeave: leave, onFocus: enter, onBlur: leave };
}
