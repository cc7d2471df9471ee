import { signal } from '@preact/signals';
import { readSetting, writeSetting } from '../state/settings.ts';

export interface Progress {
  /** The furthest screen that was seen, from 1. */
  reached: number;
  of: number;
}

type ByLesson = Record<string, Progress | undefined>;

/** The number is the version of what is stored under it. */
const STORED_AS = 'hitseg.lessons.1';

function stored(): ByLesson {
  try {
    return { ...JSON.parse(readSetting(STORED_AS) ?? '{}') };
  } catch {
    return {};
  }
}

export const progress = signal(stored());

export function noteProgress(id: string, screen: number, of: number): void {
  // Another tab may have gone further.
  const known = { ...progress.peek(), ...stored() };
  progress.value = { ...known, [id]: { reached: Math.max(screen, known[id]?.reached ?? 0), of } };
  writeSetting(STORED_AS, JSON.stringify(progress.peek()));
}
