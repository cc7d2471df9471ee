// WebKitGTK, which has Safari's engine, through its own WebDriver server.
import { eventually, freePort, onPath, PATIENCE } from './processes.mjs';

const ROUTES = {
  ExecuteScript: 'execute/sync',
  Navigate: 'url',
  PerformActions: 'actions',
  Refresh: 'refresh',
  SetWindowRect: 'window/rect',
  TakeScreenshot: 'screenshot',
};

export const program = onPath('Xvfb') && onPath('WebKitWebDriver');

/** Resolves to a function that sends one command. */
export async function start(home) {
  // It has no headless mode. The X server picks a free display, and prints its number.
  const screen = home.start('Xvfb', ['-displayfd', '1', '-screen', '0', '1400x1000x24']);
  let printed = '';
  screen.stdout.on('data', (text) => {
    printed += text;
  });
  const display = await eventually('Xvfb', () => printed.endsWith('\n') && printed.trim());
  const port = await freePort();
  home.start(program, [`--port=${port}`], {
    DISPLAY: `:${display}`,
    GDK_BACKEND: 'x11',
    // A test machine has no graphics card, and no desktop to ask.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    GIO_USE_PROXY_RESOLVER: 'dummy',
    NO_AT_BRIDGE: '1',
  });
  const request = async (path, body) => {
    const sent = body && { method: 'POST', body: JSON.stringify(body) };
    const signal = AbortSignal.timeout(PATIENCE);
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { ...sent, signal });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  await eventually('WebKitWebDriver', () => request('status'));
  const { sessionId } = await request('session', { capabilities: {} });
  return (command, parameters = {}) =>
    request(
      `session/${sessionId}/${ROUTES[command]}`,
      command === 'TakeScreenshot' ? undefined : parameters,
    );
}
