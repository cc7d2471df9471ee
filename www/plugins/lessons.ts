import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { parse } from 'yaml';
import { type LessonFile, screenIds } from '../src/teaching/format/lesson.ts';

/** Imports a lesson's YAML as data; with `?outline`, only what the Lessons menu needs. */
export function lessons(): Plugin {
  return {
    name: 'lessons',
    load(id: string): string | undefined {
      const [file, query = ''] = id.split('?');
      if (!file.endsWith('.yaml')) return undefined;
      this.addWatchFile(file);
      try {
        // The page checks it against the schema, which needs the questions' modules.
        const lesson: LessonFile = parse(readFileSync(file, 'utf8'), { schema: 'failsafe' });
        const screens = screenIds(lesson.screens);
        const questions = screens.filter((_, at) => lesson.screens[at].ask);
        const outline = { title: lesson.title, screens, questions };
        return `export default ${JSON.stringify(query.includes('outline') ? outline : lesson)};`;
      } catch (error) {
        return this.error(`${file}, ${(error as Error).message}`);
      }
    },
  };
}
