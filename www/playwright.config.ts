import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { defineConfig } from '@playwright/test';
import { launchOptions } from './tests/support/browser.mjs';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

// Each test worker reads this file again, and inherits the port through the environment.
process.env.HITSEG_PORT ||= String(await freePort());
const port = process.env.HITSEG_PORT;
const subPath = '/some/folder/';
const baseURL = `http://127.0.0.1:${port}${subPath}`;
const server = process.env.HITSEG_DEV === '1' ? 'dev' : 'preview';

export default defineConfig({
  testDir: 'tests',
  testMatch: '*.spec.ts',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  fullyParallel: true,
  workers: 2,
  // Generous, so that a busy machine fails no test.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: { baseURL, launchOptions, screenshot: 'only-on-failure' },
  webServer: {
    command: `node node_modules/vite/bin/vite.js ${server} --base ${subPath} --port ${port} --strictPort --bypass-lock`,
    url: baseURL,
  },
});
