// A browser for unit tests: tabs with their own copy of the page's modules, and one localStorage.
import { vi } from 'vitest';

const PAGE = 'https://example.org/hitseg/';

export class Storage {
  items = new Map<string, string>();
  refusal?: 'full' | 'blocked';

  get length() {
    return this.#allowed().size;
  }

  #allowed() {
    if (this.refusal === 'blocked') throw new DOMException('', 'SecurityError');
    return this.items;
  }

  key = (at: number) => [...this.#allowed().keys()][at] ?? null;
  getItem = (key: string) => this.#allowed().get(key) ?? null;
  removeItem = (key: string) => this.#allowed().delete(key);
  setItem = (key: string, value: string) => {
    if (this.refusal === 'full') throw new DOMException('', 'QuotaExceededError');
    this.#allowed().set(key, value);
  };
}

/** The page imports it only when it is needed, and would then get the copy of the newest tab. */
const LATE_MODULE = '../../src/teaching/player/entering.ts';

const realWindow = window;
const settled = () => new Promise((done) => setImmediate(done));

async function modules() {
  return {
    ...(await import('../../src/state/activity.ts')),
    ...(await import('../../src/state/permissions.ts')),
    ...(await import('../../src/navigation/go.ts')),
    ...(await import('../../src/address/links.ts')),
    ...(await import('../../src/opening/address.ts')),
    ...(await import('../../src/state/messages.ts')),
  };
}

/** Only the tab that was last focused may be used. Its timers run only in `wait`. */
export class Tab {
  page: Awaited<ReturnType<typeof modules>>;
  #entries: { url: string; state: unknown }[] = [];
  #at = 0;
  #events = new EventTarget();
  #timers = new Map<number, () => void>();
  #timerCount = 0;
  #late: unknown;

  constructor(readonly storage: Storage) {}

  static async open(storage: Storage, fragment: string) {
    const tab = new Tab(storage);
    tab.#entries = [{ url: `${PAGE}#${fragment}`, state: null }];
    await tab.reload();
    return tab;
  }

  get fragment() {
    return new URL(this.#entries[this.#at].url).hash.slice(1);
  }

  get notebook() {
    return this.page.notebook.value;
  }

  focus() {
    const entry = () => this.#entries[this.#at];
    vi.stubGlobal('localStorage', this.storage);
    vi.stubGlobal('location', new Proxy({}, { get: (_, key) => new URL(entry().url)[key] }));
    vi.stubGlobal('history', {
      get state() {
        return structuredClone(entry().state);
      },
      replaceState: (state, _, url) => Object.assign(entry(), { state, url }),
      pushState: (state, _, url) => this.#entries.splice(++this.#at, Infinity, { state, url }),
    });
    vi.stubGlobal('window', {
      matchMedia: (query) => realWindow.matchMedia(query),
      addEventListener: (type, listener) => this.#events.addEventListener(type, listener),
      setTimeout: (work) => this.#timers.set(++this.#timerCount, work) && this.#timerCount,
      clearTimeout: (timer) => this.#timers.delete(timer),
    });
    vi.doMock(LATE_MODULE, () => this.#late);
    this.#events.dispatchEvent(new Event('storage'));
  }

  /** Without warning, as in a crash: what waited for a timer is never done. */
  async reload() {
    await settled();
    [this.#events, this.#timers] = [new EventTarget(), new Map()];
    this.focus();
    vi.resetModules();
    this.#late = await vi.importActual(LATE_MODULE);
    await (await import('../../src/state/engine.ts')).startEngine();
    await (await import('../../src/shell/start.ts')).startStorage();
    this.page = await modules();
    await settled();
  }

  async wait() {
    await settled();
    const due = [...this.#timers.values()];
    this.#timers.clear();
    for (const work of due) work();
    await settled();
  }

  async follow(fragment: string) {
    await this.page.openLink(`#${fragment}`);
    await settled();
  }

  /** -1 is Back, and 1 is Forward. */
  async travel(by: number) {
    if (!this.#entries[this.#at + by]) return;
    const before = this.page.open.value;
    this.#at += by;
    const event = Object.assign(new Event('popstate'), { state: history.state });
    const isSame = event.state === null && this.#entries[this.#at - by].url === location.href;
    this.#events.dispatchEvent(event);
    while (!isSame && this.page.open.value === before) await settled();
    await settled();
  }
}
