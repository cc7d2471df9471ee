import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

/** In ms. Generous, so that a busy machine fails no test. */
export const PATIENCE = 180_000;

/** The first of these programs that is on PATH. */
export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** The first result of `attempt` that is not false, empty or an error. */
export async function eventually(what, attempt) {
  let last;
  for (const end = Date.now() + PATIENCE; Date.now() < end; await pause(100)) {
    try {
      last = await attempt();
      if (last) return last;
    } catch (error) {
      last = error;
    }
  }
  throw new Error(`gave up waiting for ${what}: ${last?.message ?? last}`);
}

/** An empty home folder, and the programs that run in it. */
export class Home {
  folder = mkdtempSync(join(tmpdir(), 'hitseg-'));
  /** All that they have printed. */
  log = '';
  #children = [];

  start(program, parameters, variables = {}) {
    const env = { ...process.env, HOME: this.folder, ...variables };
    for (const kind of ['CACHE', 'CONFIG', 'DATA']) env[`XDG_${kind}_HOME`] = this.folder;
    // In a group of its own, so that its helpers end with it.
    const child = spawn(program, parameters, { env, detached: true });
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        this.log += text;
      });
    }
    this.#children.push({ child, ended: once(child, 'exit') });
    return child;
  }

  async close() {
    for (const { child, ended } of this.#children.reverse()) {
      const signal = (name) => {
        try {
          process.kill(-child.pid, name);
        } catch {
          // It has ended already.
        }
      };
      signal('SIGTERM');
      await Promise.race([ended, pause(5000, undefined, { ref: false })]);
      signal('SIGKILL');
    }
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 20 });
  }
}
