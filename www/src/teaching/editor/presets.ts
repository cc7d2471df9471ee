// The questions that an author can choose. Each sets up its own picture and words.
import { pointNames } from '../../explorer/editor/writing/naming.ts';
import { explorer } from '../../state/engine.ts';
import { firstWord, type Screen } from '../format/lesson.ts';
import type { Preset } from '../questions/kind.ts';
import { KEYS_OF_KINDS, KINDS, kindOf } from '../questions/kinds.ts';
import { stepOf } from './capturing.ts';

/** By the first word of their task, or by their key. */
export const PRESETS: ReadonlyMap<string, Preset> = new Map(
  KINDS.flatMap(({ presets = {} }) => Object.entries(presets)),
);

/** What a question brings, and takes away with it. */
export const NO_QUESTION: Partial<Screen> = Object.fromEntries(
  [...Object.keys(KEYS_OF_KINDS), 'slide', 'conceal', 'reveal', 'after', 'ask', 'uid'].map(
    (key) => [key, undefined],
  ),
);

/** A key of `PRESETS`, a task that only a file can ask, or nothing. */
export function presetOf(screen: Screen): string {
  if (screen.task === undefined) return kindOf(screen)?.key ?? '';
  const [word, rest] = firstWord(screen.task);
  return rest && !PRESETS.get(word)?.pointing ? screen.task : word;
}

export function keysFor({ keys }: Preset, name: string = ''): Partial<Screen> {
  return JSON.parse(JSON.stringify(keys), (_: string, value: unknown): unknown =>
    typeof value === 'string' ? value.replaceAll('#', name) : value,
  );
}

/** The points that this question can be asked of, on the open drawing. */
export function candidates(preset: Preset): number[] {
  const fits = (point: number): boolean => {
    const { task, step } = keysFor(preset, `p${point}`);
    try {
      if (task) explorer.lessonQuestion(task);
      return stepOf(step) !== undefined;
    } catch {
      return false;
    }
  };
  return [...pointNames().keys()].filter(fits);
}

/** Whether the words are still those that some kind of question came with. */
export function isStockWording(ask: string = ''): boolean {
  const general = (words: string): string => words.replace(/\{\{.*?\}\}/g, '');
  return [...PRESETS.values()].some(
    ({ keys }: Preset): boolean => general(keys.ask ?? '') === general(ask),
  );
}
