// Words that must be seen whole get smaller type, as on a slide.

/** Below this share of its usual size, type cannot be read from the back row, so the words scroll. */
const LEAST_SHARE = 0.7;
const STEP = 0.05;

export function overflows(box: Element): boolean {
  return box.scrollHeight > box.clientHeight + 1;
}

/** Gives `words` the largest type at which nothing is cut off. */
export function fitType(words: HTMLElement, isCutOff: () => boolean): void {
  words.style.fontSize = '';
  for (let share = 1 - STEP; share > LEAST_SHARE - STEP / 2 && isCutOff(); share -= STEP) {
    words.style.fontSize = `${share.toFixed(2)}em`;
  }
}

/** Calls `fit` now, and whenever `words` or the window changes. Returns the way to stop. */
export function keepFitted(words: HTMLElement, fit: () => void): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const changes = new MutationObserver(fit);
  changes.observe(words, { childList: true, subtree: true });
  addEventListener('resize', fit, { signal });
  document.fonts?.addEventListener('loadingdone', fit, { signal });
  fit();
  return (): void => {
    listening.abort();
    changes.disconnect();
    words.style.fontSize = '';
  };
}
