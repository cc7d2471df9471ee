import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { parse } from 'yaml';

/** Imports a lesson's YAML as data; with `?title`, only its title, which the first load needs. */
export function lessons(): Plugin {
  return {
    name: 'lessons',
    load(id: string): string | undefined {
      const [file, query = ''] = id.split('?');
      if (!file.endsWith('.yaml')) return undefined;
      this.addWatchFile(file);
      const lesson = parse(readFileSync(file, 'utf8'));
      return `export default ${JSON.stringify(query.includes('title') ? lesson.title : lesson)};`;
    },
  };
}
