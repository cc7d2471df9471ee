import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type FigureChoices, paintFigure } from './figure.ts';
import './printout.css';

const FOR_PRINT: FigureChoices = {
  size: 'paper',
  strip: true,
  legend: true,
  gauges: false,
  dark: false,
};
/** About 300 dots to the inch, when the figure is spread over a page. */
const RATIO = 4;

/** Stands in for the stage on paper, where that would be stretched and might be dark. */
export function Printout(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect((): (() => void) => {
    const listening = new AbortController();
    const paint = (): void => paintFigure(canvas.current as HTMLCanvasElement, RATIO, FOR_PRINT);
    window.addEventListener('beforeprint', paint, listening);
    // Safari tells of printing only in this way.
    matchMedia('print').addEventListener('change', paint, listening);
    return (): void => listening.abort();
  }, []);
  return <canvas ref={canvas} class="printout" width={0} height={0} />;
}
