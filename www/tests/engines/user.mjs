// A user at a browser, who finds things by role, name or test id, and sends real events.
import { eventually } from './processes.mjs';

export const KEYS = { Control: '\uE009', Enter: '\uE007', Escape: '\uE00C', Right: '\uE014' };

const ROLES = {
  button: 'button',
  dialog: 'dialog[open]',
  math: 'math',
  tab: '[role=tab]',
  tabpanel: '[role=tabpanel]',
  textbox: 'input, textarea',
};

export const byRole = (role, name = '') => ({ selector: ROLES[role], name });
export const byTestId = (id, nth = 0) => ({ selector: `[data-testid=${id}]`, name: '', nth });

/** Runs in the page. The name is a pattern for its beginning. */
function describe({ selector, name, nth = 0 }, isToBeHit) {
  const nameOf = (box) => box.getAttribute('aria-label') ?? (box.labels?.[0] ?? box).textContent;
  const found = [...document.querySelectorAll(selector)].filter(
    (box) => box.getClientRects().length > 0 && new RegExp(`^${name}`).test(nameOf(box).trim()),
  )[nth];
  if (!found) return null;
  if (isToBeHit) found.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  const { x, y, width, height } = found.getBoundingClientRect();
  const centre = [Math.round(x + width / 2), Math.round(y + height / 2)];
  const isHit = !found.disabled && found.contains(document.elementFromPoint(...centre));
  const text = found.matches('input, textarea') ? found.value : found.textContent;
  return isToBeHit && !isHit ? null : { centre, width, height, text, data: { ...found.dataset } };
}

export class User {
  constructor(send) {
    this.send = send;
  }

  evaluate(script, ...args) {
    return this.send('ExecuteScript', { script: `return (${script})(...arguments)`, args });
  }

  /** Loads it afresh, even if only the fragment differs. */
  async visit(url) {
    await this.send('Navigate', { url: 'about:blank' });
    await this.send('Navigate', { url });
  }

  async reload() {
    await this.evaluate(() => Object.assign(window, { isOld: true }).isOld);
    await this.send('Refresh');
    await eventually('a reload', () => this.evaluate(() => !window.isOld));
  }

  find(target) {
    return this.evaluate(describe, target, false);
  }

  /** Waits until it is there, and `isRight` of its description. */
  see(target, isRight = () => true) {
    return eventually(`${JSON.stringify(target)} ${isRight}`, async () => {
      const found = await this.find(target);
      if (found && isRight(found)) return found;
      throw new Error(JSON.stringify(found));
    });
  }

  /** Waits until it is uncovered and has stopped moving. */
  async click(target) {
    let before;
    const centre = await eventually(`${JSON.stringify(target)} to take a click`, async () => {
      const now = (await this.evaluate(describe, target, true))?.centre;
      const isStill = String(now) === String(before);
      before = now;
      return isStill && now;
    });
    await this.drag(centre);
  }

  /** With one spot, it is a click. */
  drag(...spots) {
    const [first, ...rest] = spots.map(([x, y]) => ({ type: 'pointerMove', x, y, duration: 0 }));
    const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
    const actions = [first, down, ...rest, up];
    const source = { type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions };
    return this.send('PerformActions', { actions: [source] });
  }

  /** Holds the keys down together. */
  press(...keys) {
    const actions = [
      ...keys.map((value) => ({ type: 'keyDown', value })),
      ...keys.toReversed().map((value) => ({ type: 'keyUp', value })),
    ];
    return this.send('PerformActions', { actions: [{ type: 'key', id: 'keys', actions }] });
  }

  async type(text) {
    for (const key of text) await this.press(key);
  }
}
