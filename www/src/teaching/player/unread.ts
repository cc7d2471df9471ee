// A screen's text, or its question, may be longer than the room for it.
import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { reducedMotion } from '../../state/theme.ts';

/** On a phone, the lesson's buttons cover this much of the page. */
const UNDER_THE_FOOT = '0px 0px -40px 0px';
/** The share of a panel that one scroll moves on by. */
const STRIDE = 0.7;

/** Whether `end` is out of sight, further down. */
export function useIsUnread(end: RefObject<HTMLElement | null>): boolean {
  const [isUnread, setUnread] = useState(false);
  useLayoutEffect((): (() => void) => {
    const note = (changes: IntersectionObserverEntry[]): void => {
      const { isIntersecting, boundingClientRect } = changes[changes.length - 1];
      setUnread(!isIntersecting && boundingClientRect.top > 0);
    };
    const observer = new IntersectionObserver(note, { root: document, rootMargin: UNDER_THE_FOOT });
    observer.observe(end.current as HTMLElement);
    return (): void => observer.disconnect();
  }, []);
  return isUnread;
}

/** Scrolls the first of these boxes that can, or on a phone the page. False if none can. */
export function readOn(boxes: (Element | null | undefined)[]): boolean {
  const scroller = [...boxes, document.documentElement].find(
    (box?: Element | null): boolean =>
      !!box && box.scrollHeight - box.scrollTop - box.clientHeight > 1,
  );
  const behavior = reducedMotion.value ? 'instant' : 'smooth';
  scroller?.scrollBy({ top: STRIDE * scroller.clientHeight, behavior });
  return !!scroller;
}
