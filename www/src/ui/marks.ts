import type { Ink, Mark, MarkStyle } from '../../wasm/hitseg.js';

export function onPoints(style: MarkStyle, ink: Ink, points: number[], text: string = ''): Mark {
  return { style, ink, points, text };
}

export function onSegments(
  style: MarkStyle,
  ink: Ink,
  segments: number[],
  text: string = '',
): Mark {
  return { style, ink, segments, text };
}
