// On a phone the drawing, the text and the question are one column, which may not fit the screen.
import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { reducedMotion } from '../../state/theme.ts';

/** After one of these, nothing may move under the learner's finger. */
const TOUCHES = ['pointerdown', 'keydown', 'wheel'];
/** In pixels: the button that leads back to the drawing. */
const WAY_BACK = 30;
/** Scrolled further, the page hides the top of the drawing. */
const HEADER = 60;

const page = document.documentElement;

export function showDrawing(): void {
  scrollTo({ top: 0, behavior: reducedMotion.value ? 'instant' : 'smooth' });
}

/**
 * The drawing gives up room to `lesson`, as far as lessons.css lets it. If that is not enough and the
 * screen is about a figure, the page starts at the text. Returns whether the drawing is above.
 */
export function useFitting(lesson: RefObject<HTMLElement | null>, isOfFigure: boolean): boolean {
  const [isScrolled, setScrolled] = useState(false);
  useLayoutEffect((): (() => void) => {
    const own = lesson.current as HTMLElement;
    const stage = document.querySelector('.stage') as HTMLElement;
    const [text, dock] = own.children;
    const parts = [text, dock, own.nextElementSibling] as HTMLElement[];
    const top = (): number => own.getBoundingClientRect().top + scrollY;
    const fit = (): void => {
      let beside = top() - stage.offsetHeight;
      for (const part of parts) beside += part.offsetHeight;
      page.style.setProperty('--beside-lesson', `${Math.ceil(beside)}px`);
      const isLong = page.scrollHeight - innerHeight > WAY_BACK;
      scrollTo(0, isOfFigure && isLong ? top() - WAY_BACK : 0);
    };
    let frame = 0;
    // Formulas and figures arrive a little later.
    const observer = new ResizeObserver((): void => {
      frame = requestAnimationFrame(fit);
    });
    for (const part of [text, dock]) observer.observe(part);
    const listening = new AbortController();
    const { signal } = listening;
    for (const kind of TOUCHES) {
      addEventListener(kind, (): void => observer.disconnect(), { signal, capture: true });
    }
    addEventListener('scroll', (): void => setScrolled(scrollY > HEADER), { signal });
    fit();
    setScrolled(scrollY > HEADER);
    return (): void => {
      cancelAnimationFrame(frame);
      listening.abort();
      observer.disconnect();
    };
  }, []);
  return isScrolled;
}
