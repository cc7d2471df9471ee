import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { screenIds } from '../src/teaching/format/lesson.ts';
import { readLesson } from '../src/teaching/format/yaml.ts';

/** Imports a lesson's YAML as data; with `?outline`, only what the Lessons menu needs. */
export function lessons(): Plugin {
  return {
    name: 'lessons',
    load(id: string): string | undefined {
      const [file, query = ''] = id.split('?');
      if (!file.endsWith('.yaml')) return undefined;
      this.addWatchFile(file);
      try {
        const { lesson } = readLesson(readFileSync(file, 'utf8'));
        const outline = { title: lesson.title, screens: screenIds(lesson.screens) };
        return `export default ${JSON.stringify(query.includes('outline') ? outline : lesson)};`;
      } catch (error) {
        return this.error(`${file}, ${(error as Error).message}`);
      }
    },
  };
}
