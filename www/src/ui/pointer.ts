/** In CSS pixels from the canvas's top left corner. */
export function placeOf(event: MouseEvent, canvas: HTMLElement): [number, number] {
  const { left, top } = canvas.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

/** How far from the pointer something can be picked, in CSS pixels. */
export function reachOf(event: PointerEvent): number {
  return event.pointerType === 'touch' ? 18 : 8;
}
