// Load, draw, play, a lesson, share and reload, in the engines that are not Chromium's.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { preview } from 'vite';
import * as firefox from './firefox.mjs';
import { eventually, freePort, Home } from './processes.mjs';
import { byRole, byTestId, KEYS, User } from './user.mjs';
import * as webkit from './webkit.mjs';

const www = fileURLToPath(new URL('../..', import.meta.url));
const button = (name) => byRole('button', name);
const shows = (user, id, value) => user.see(byTestId(id), ({ text }) => text === value);

/** Keeps what goes uncaught, for as long as the page stays. */
function watch(user) {
  return user.evaluate(() => {
    window.uncaught = [];
    window.addEventListener('error', ({ message }) => window.uncaught.push(message));
  });
}

async function expectNoFault(user) {
  assert.equal((await user.find(byTestId('problem')))?.text, undefined);
  assert.deepEqual(await user.evaluate(() => window.uncaught ?? []), []);
}

/** How many colours the canvas shows. */
function colours() {
  const canvas = document.querySelector('[data-testid=drawing]');
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  return new Set(new Uint32Array(data.buffer)).size;
}

/** Each goes on from the one before. */
const FLOW = {
  async load(user, page) {
    await user.visit(`${page}#example=gap`);
    // The paper's Figure 1.
    await shows(user, 'lp-value', '8');
    await shows(user, 'final-cost', '10');
    await watch(user);
    await eventually('the drawing', async () => (await user.evaluate(colours)) > 20);
  },

  async play(user) {
    await user.press(KEYS.Right);
    await user.see(byTestId('narration'), ({ data }) => data.step === '1');
    await user.click(button('Play'));
    await user.see(byTestId('narration'), ({ data }) => data.step > 1);
    await user.click(byRole('tab', 'Proof'));
    await user.see(byRole('tabpanel', 'Proof'), ({ text }) => text.length > 100);
    await user.click(byRole('tab', 'Steps'));
  },

  async draw(user) {
    await user.click(button('File'));
    await user.click(button('New$'));
    await eventually(
      'an empty drawing',
      async () => (await user.find(byTestId('lp-value')))?.text !== '8',
    );
    const [x, y] = (await user.see(byTestId('drawing'))).centre;
    const [left, corner, top] = [
      [x - 128, y],
      [x, y],
      [x, y - 128],
    ];
    await user.click(button('Point'));
    for (const spot of [left, corner, top]) await user.drag(spot);
    await user.click(button('Segment'));
    await user.drag(left, [x - 64, y], corner);
    await user.drag(corner, [x, y - 64], top);
    await shows(user, 'final-cost', '1');

    await user.click(button('Select'));
    await user.drag(corner);
    await user.see(byRole('textbox', 'Weight'));
    await user.type('.5');
    await shows(user, 'final-cost', '0.5');
    await user.press(KEYS.Control, 'z');
    await shows(user, 'final-cost', '1');
    await user.click(byRole('textbox', 'Weight'));
    await user.press(KEYS.Control, 'a');
    await user.type(`3/2${KEYS.Enter}`);
    await shows(user, 'final-cost', '1.5');
  },

  async reload(user) {
    await user.reload();
    await shows(user, 'final-cost', '1.5');
    await watch(user);
    await user.click(button('Drawings'));
    await user.see(byRole('dialog'), ({ text }) => text.includes('3 points'));
    await user.click(button('Close'));
  },

  async share(user, page) {
    await user.click(button('Share'));
    const link = await user.see(byRole('textbox', 'Link'), ({ text }) =>
      text.startsWith(`${page}#v`),
    );
    await expectNoFault(user);
    await user.visit(link.text);
    await shows(user, 'lp-value', '1.5');
    await watch(user);
  },

  async lesson(user) {
    await user.click(button('Lessons'));
    await user.click(byTestId('lesson', 3));
    await user.see(byRole('math'));
    await eventually('the second screen', async () => {
      if (await user.evaluate(() => location.hash.includes('screen='))) return true;
      await user.click(button('Next'));
    });
    await user.reload();
    await user.see(button('Back'));
    await user.see(byRole('math'));
  },

  async 'the single file'(user, page) {
    await user.visit(`${page}hitseg.html#example=gap&tab=proof`);
    await shows(user, 'lp-value', '8');
    await user.see(byRole('tabpanel', 'Proof'), ({ text }) => text.length > 100);
  },
};

for (const [name, engine] of Object.entries({ Firefox: firefox, WebKit: webkit })) {
  const skip = !engine.program && `${name} is not installed`;
  test(`the main flow in ${name}`, { skip, timeout: 1_200_000 }, async (t) => {
    const [home, port] = [new Home(), await freePort()];
    const base = '/some/folder/';
    const server = await preview({ root: www, base, logLevel: 'warn', preview: { port } });
    t.after(() => Promise.all([home.close(), server.close()]));
    const user = new User(await engine.start(home));
    await user.send('SetWindowRect', { width: 1300, height: 900 });
    for (const [step, take] of Object.entries(FLOW)) {
      try {
        await take(user, `http://127.0.0.1:${port}${base}`);
        await expectNoFault(user);
        t.diagnostic(step);
      } catch (cause) {
        const picture = `${www}test-results/${name}.png`;
        mkdirSync(`${www}test-results`, { recursive: true });
        const png = await user.send('TakeScreenshot', { full: false }).catch(() => '');
        writeFileSync(picture, png, 'base64');
        throw new Error(
          `"${step}" failed: ${cause.message}\nSee ${picture}\n${home.log.slice(-2000)}`,
          { cause },
        );
      }
    }
  });
}
