import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function chromiumOnPath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, 'chromium')).find((file) => existsSync(file));
}

/** The browser named by HITSEG_BROWSER, else `chromium` on PATH, else Playwright's own. */
export const launchOptions = {
  executablePath: process.env.HITSEG_BROWSER || chromiumOnPath(),
};
