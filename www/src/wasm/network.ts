// Every download of the page's own files. One that fails is tried again until it arrives.
import { signal } from '@preact/signals';

/** In ms: the first wait after a failure, which doubles up to the longest. */
const FIRST_WAIT = 500;
const LONGEST_WAIT = 8_000;
/** In ms. A crowded network may never answer. Once a file has begun, it may take its time. */
const PATIENCE = 20_000;

/** Why each download that is being tried again last failed, by its address. */
export const failures = signal<ReadonlyMap<string, string>>(new Map());

/** The cause for which waiting is unlikely to help. */
export const GONE = 'The server no longer has it, as after an update: reload the page.';

const waiting = new Set<() => void>();

export function retryNow(): void {
  for (const wake of waiting) wake();
}

window.addEventListener('online', retryNow);

function pause(ms: number): Promise<void> {
  return new Promise((resolve: () => void): void => {
    const wake = (): void => {
      waiting.delete(wake);
      resolve();
    };
    waiting.add(wake);
    window.setTimeout(wake, ms);
  });
}

function noteFailure(url: string, cause?: string): void {
  if (failures.peek().get(url) === cause) return;
  const all = new Map(failures.peek());
  if (cause) all.set(url, cause);
  else all.delete(url);
  failures.value = all;
}

class Refusal extends Error {}

async function attempt(url: string): Promise<Response> {
  const stop = new AbortController();
  const timer = window.setTimeout((): void => stop.abort(), PATIENCE);
  const response = await fetch(url, { signal: stop.signal });
  window.clearTimeout(timer);
  if (response.status === 404) throw new Refusal(GONE);
  if (!response.ok) throw new Refusal(`The server answered ${response.status}.`);
  if (response.headers.get('Content-Type')?.startsWith('text/html')) {
    throw new Refusal('A web page came in its place: sign in to the network, or reload the page.');
  }
  return response;
}

/** What `read` makes of the file. It is called again if the connection breaks while it reads. */
export async function download<T>(
  url: string,
  read: (response: Response) => Promise<T>,
): Promise<T> {
  for (let wait = FIRST_WAIT; ; wait = Math.min(2 * wait, LONGEST_WAIT)) {
    try {
      const contents = await read(await attempt(url));
      noteFailure(url);
      return contents;
    } catch (error) {
      if (error instanceof WebAssembly.CompileError) throw error;
      noteFailure(url, error instanceof Refusal ? error.message : 'Check the connection.');
    }
    await pause(wait);
  }
}
