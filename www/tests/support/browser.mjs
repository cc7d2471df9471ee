import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function onPath(program) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, program)).find((file) => existsSync(file));
}

/** Without any of these, Playwright's own. The headless shell needs half the processor time. */
export const launchOptions = {
  executablePath:
    process.env.HITSEG_BROWSER || onPath('chromium-headless-shell') || onPath('chromium'),
};
