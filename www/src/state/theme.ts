import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import type { Theme } from '../../wasm/hitseg.js';
import { readSetting, writeSetting } from '../storage/settings.ts';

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
  chosen.value = readSetting(STORED_AS);
  effect((): void => {
    document.documentElement.dataset.theme = theme.value;
  });
}

export function toggleTheme(): void {
  chosen.value = theme.value === 'dark' ? 'light' : 'dark';
  writeSetting(STORED_AS, chosen.value);
}
