// Debian has no geckodriver. Firefox's own protocol, Marionette, takes WebDriver's commands.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { eventually, onPath } from './processes.mjs';

const PREFERENCES = {
  // Any free one, which it then writes to a file.
  'marionette.port': 0,
  // It has nobody to talk to but the page.
  'network.dns.disabled': true,
  'network.proxy.type': 0,
};

export const program = onPath('firefox-esr', 'firefox');

/** Resolves to a function that sends one command. */
export async function start(home) {
  const lines = Object.entries(PREFERENCES).map(([key, value]) => `user_pref("${key}", ${value});`);
  writeFileSync(join(home.folder, 'user.js'), lines.join('\n'));
  home.start(program, ['--headless', '--marionette', '--no-remote', '--profile', home.folder]);
  const port = await eventually('Firefox', () =>
    Number(readFileSync(join(home.folder, 'MarionetteActivePort'), 'utf8')),
  );
  const socket = connect(port, '127.0.0.1');
  await once(socket, 'connect');
  const replies = messages(socket);
  await replies.next();
  let id = 0;
  const send = async (command, parameters = {}) => {
    const text = JSON.stringify([0, ++id, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(text)}:${text}`);
    const { value: reply } = await replies.next();
    if (!reply) throw new Error('Firefox has closed');
    const [, , error, result] = reply;
    if (error) throw new Error(`${command}: ${error.message}`);
    return result?.value;
  };
  await send('NewSession');
  return send;
}

/** Each is its length in bytes, a colon, and JSON. */
async function* messages(socket) {
  let bytes = Buffer.alloc(0);
  for await (const more of socket) {
    bytes = Buffer.concat([bytes, more]);
    for (let colon = bytes.indexOf(':'); colon >= 0; colon = bytes.indexOf(':')) {
      const end = colon + 1 + Number(bytes.subarray(0, colon).toString());
      if (bytes.length < end) break;
      yield JSON.parse(bytes.subarray(colon + 1, end).toString());
      bytes = bytes.subarray(end);
    }
  }
}
