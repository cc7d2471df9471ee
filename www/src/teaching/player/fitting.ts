// Shares the window between the drawing and a screen's words.
import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { hasFigure } from '../../explorer/stage/easel.tsx';
import { beside, display } from '../../state/activity.ts';
import { reducedMotion } from '../../state/theme.ts';
import { fitType, keepFitted, overflows } from '../../ui/fit-type.ts';

/** After one of these, nothing may move under the learner's finger. */
const TOUCHES = ['pointerdown', 'keydown', 'wheel'];
/** In pixels. The margin over the drawing may scroll away unnoticed. */
const MARGIN = 20;
/** The shares of a presentation that words may take: beside a drawing, and beside a figure. */
const WORDS_WIDTHS = ['40%', '46%', '52%', '58%'];
const NARROW_WORDS = ['36%'];

const page = document.documentElement;

export function showDrawing(): void {
  scrollTo({ top: 0, behavior: reducedMotion.value ? 'instant' : 'smooth' });
}

function onFirstTouch(signal: AbortSignal, listener: () => void): void {
  for (const kind of TOUCHES) addEventListener(kind, listener, { signal, capture: true });
}

/** In a presentation, words that do not fit take more of the width, and then smaller type. */
export function useSlideFitting(lesson: RefObject<HTMLElement | null>): void {
  const isSlide = display.value === 'present' && beside.value === 'words';
  useLayoutEffect((): (() => void) | undefined => {
    if (!isSlide) return;
    const own = lesson.current as HTMLElement;
    const isCutOff = (): boolean =>
      [own, ...own.querySelectorAll('.lesson-text, .question')].some(overflows);
    const listening = new AbortController();
    let widths = hasFigure.value ? NARROW_WORDS : WORDS_WIDTHS;
    onFirstTouch(listening.signal, (): void => {
      widths = [];
    });
    const stop = keepFitted(own, (): void => {
      own.style.fontSize = '';
      for (const width of widths) {
        page.style.setProperty('--words-width', width);
        if (!isCutOff()) break;
      }
      fitType(own, isCutOff);
    });
    return (): void => {
      listening.abort();
      stop();
    };
  }, [isSlide, hasFigure.value]);
}

/**
 * On a phone all is one column, and the drawing gives up room to `lesson`, as far as lessons.css
 * lets it. Returns whether the drawing has been scrolled out of sight.
 */
export function useColumnFitting(lesson: RefObject<HTMLElement | null>): boolean {
  const [isScrolled, setScrolled] = useState(false);
  useLayoutEffect((): (() => void) => {
    const own = lesson.current as HTMLElement;
    const stage = document.querySelector('.stage-area') as HTMLElement;
    const [text, dock] = own.children;
    const parts = [text, dock, own.nextElementSibling] as HTMLElement[];
    const fit = (): void => {
      let taken = own.getBoundingClientRect().top + scrollY - stage.offsetHeight;
      for (const part of parts) taken += part.offsetHeight;
      page.style.setProperty('--beside-lesson', `${Math.ceil(taken)}px`);
      scrollTo(0, 0);
    };
    let frame = 0;
    // Formulas and figures arrive a little later.
    const observer = new ResizeObserver((): void => {
      frame = requestAnimationFrame(fit);
    });
    for (const part of [text, dock]) observer.observe(part);
    const listening = new AbortController();
    const { signal } = listening;
    onFirstTouch(signal, (): void => observer.disconnect());
    const follow = (): void => setScrolled(stage.getBoundingClientRect().top < -MARGIN);
    addEventListener('scroll', follow, { signal });
    fit();
    follow();
    return (): void => {
      cancelAnimationFrame(frame);
      listening.abort();
      observer.disconnect();
    };
  }, []);
  return isScrolled;
}
