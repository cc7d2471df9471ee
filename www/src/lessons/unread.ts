// A screen may be longer than its panel, and its question comes last.
import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { reducedMotion } from '../state/theme.ts';

/** On a phone, the lesson's buttons cover this much of the page. */
const UNDER_THE_FOOT = '0px 0px -40px 0px';
/** The share of a panel that one scroll moves on by. */
const STRIDE = 0.7;

/** Whether `end` is out of sight. */
export function useIsUnread(end: RefObject<HTMLElement | null>): boolean {
  const [isUnread, setUnread] = useState(false);
  useLayoutEffect((): (() => void) => {
    const note = (changes: IntersectionObserverEntry[]): void =>
      setUnread(!changes.at(-1)?.isIntersecting);
    const observer = new IntersectionObserver(note, { root: document, rootMargin: UNDER_THE_FOOT });
    observer.observe(end.current as HTMLElement);
    return (): void => observer.disconnect();
  }, []);
  return isUnread;
}

/** Scrolls the panel, or on a phone the page. False if neither can go further. */
export function readOn(panel: HTMLElement | null | undefined): boolean {
  const scroller = [panel, document.documentElement].find(
    (box: HTMLElement | null | undefined): boolean =>
      !!box && box.scrollHeight - box.scrollTop - box.clientHeight > 1,
  );
  const behavior = reducedMotion.value ? 'instant' : 'smooth';
  scroller?.scrollBy({ top: STRIDE * scroller.clientHeight, behavior });
  return !!scroller;
}
