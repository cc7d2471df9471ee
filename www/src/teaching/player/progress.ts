import { signal } from '@preact/signals';
import { readSetting, writeSetting } from '../../state/settings.ts';
import type { Listed } from '../format/catalogue.ts';

/** By lesson, the id of the furthest screen that was seen. */
type Progress = Record<string, { reached?: string | number } | undefined>;

/** Newest last. Version 1 held a screen's number, which has become its id. */
const STORED_AS = ['hitseg.lessons.1', 'hitseg.lessons.2'];

function storedUnder(key: string): Progress {
  try {
    return { ...JSON.parse(readSetting(key) ?? '{}') };
  } catch {
    return {};
  }
}

const stored = (): Progress => Object.assign({}, ...STORED_AS.map(storedUnder));
const progress = signal(stored());

/** How many of its screens lie up to the furthest that was seen. */
export function screensSeen({ id, screens }: Listed): number {
  return screens.indexOf(String(progress.value[id]?.reached)) + 1;
}

export function noteProgress(lesson: Listed, at: number): void {
  // Another tab may have gone further.
  progress.value = { ...progress.peek(), ...stored() };
  if (at < screensSeen(lesson)) return;
  progress.value = { ...progress.peek(), [lesson.id]: { reached: lesson.screens[at] } };
  writeSetting(STORED_AS[1], JSON.stringify(progress.peek()));
}
