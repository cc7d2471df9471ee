import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import type { Theme } from '../../wasm/hitseg.js';

const STORED_AS = 'hitseg.theme';

/** Follows a media query. */
export function matches(query: string): ReadonlySignal<boolean> {
  const list = window.matchMedia(query);
  const answer = signal(list.matches);
  list.addEventListener('change', (): void => {
    answer.value = list.matches;
  });
  return answer;
}

export const reducedMotion = matches('(prefers-reduced-motion: reduce)');
const prefersDark = matches('(prefers-color-scheme: dark)');
const chosen = signal<string | null>(null);

export const theme = computed(
  (): Theme => ((chosen.value ? chosen.value === 'dark' : prefersDark.value) ? 'dark' : 'light'),
);

export function applyTheme(): void {
  try {
    chosen.value = localStorage.getItem(STORED_AS);
  } catch {
    // With storage blocked, the system's theme applies.
  }
  effect((): void => {
    document.documentElement.dataset.theme = theme.value;
  });
}

export function toggleTheme(): void {
  chosen.value = theme.value === 'dark' ? 'light' : 'dark';
  try {
    localStorage.setItem(STORED_AS, chosen.value);
  } catch {
    // The choice then lasts as long as the tab.
  }
}
