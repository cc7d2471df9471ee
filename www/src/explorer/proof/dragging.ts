import type { TargetedPointerEvent } from 'preact';

type SvgPointerEvent = TargetedPointerEvent<SVGSVGElement>;

interface DragHandlers {
  'data-drags': true;
  onPointerDown: (event: SvgPointerEvent) => void;
  onPointerMove: (event: SvgPointerEvent) => void;
}

/** Spread on an SVG, reports a press and the drag after it, in the units of its view box. */
export function dragging(moveTo: (x: number, y: number) => void): DragHandlers {
  const onPointerMove = ({ currentTarget, pointerId, clientX, clientY }: SvgPointerEvent): void => {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const toViewBox = currentTarget.getScreenCTM()?.inverse();
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toViewBox);
    moveTo(x, y);
  };
  const onPointerDown = (event: SvgPointerEvent): void => {
    event.currentTarget.setPointerCapture(event.pointerId);
    onPointerMove(event);
  };
  return { 'data-drags': true, onPointerDown, onPointerMove };
}
