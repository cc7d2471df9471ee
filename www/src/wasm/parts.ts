// The code behind each `import()`, which plugins/parts.ts turns into a call of `importPart`.
// A browser remembers a failed import until the page is reloaded, so the parts are downloaded as
// text, kept, and imported from memory.
import { batch, computed, signal } from '@preact/signals';
import { downloadLater, laterAddresses } from './later.ts';
import { download, failures } from './network.ts';

export interface Part {
  /** The files that it imports at once. */
  imports: string[];
  /** Whether it is downloaded before anyone asks, so that it is there if the network goes. */
  ahead: boolean;
}

/** By file name. The build fills it in; the dev server and the single file have no parts. */
declare const HITSEG_PARTS: Record<string, Part | undefined> | undefined;
const parts = (typeof HITSEG_PARTS === 'undefined' ? undefined : HITSEG_PARTS) ?? {};

/** The fonts of nearly every formula. With another one missing, the system's stands in. */
const FONTS = ['1em KaTeX_Main', 'italic 1em KaTeX_Math', '1em KaTeX_Size1', '1em KaTeX_Size2'];

const linked = new Map<string, Promise<string>>();
/** The addresses of parts that are only being downloaded ahead. */
const unasked = signal<ReadonlySet<string>>(new Set());

/** Counts the times that the user has asked again for something that is held up. */
const repeats = signal(0);

/** The failures of what the user is waiting for, as text so that only a real change is one. */
const awaited = computed((): string =>
  JSON.stringify([...failures.value].filter(([url]) => !unasked.value.has(url))),
);

/**
 * Why something that the user is waiting for has not arrived. It is a new object whenever they ask
 * for something that is held up, so that they are told again.
 */
export const holdUp = computed((): { cause: string; repeats: number } | undefined => {
  const latest = (JSON.parse(awaited.value) as [string, string][]).at(-1);
  return latest && { cause: latest[1], repeats: repeats.value };
});

/** Notes that the user is waiting for these addresses. */
export function askFor(urls: string[]): void {
  batch((): void => {
    unasked.value = new Set([...unasked.peek()].filter((url: string) => !urls.includes(url)));
    if (urls.some((url: string): boolean => failures.peek().has(url)))
      repeats.value = repeats.peek() + 1;
  });
}

function addressOf(name: string): string {
  // Not in one expression, which Vite would take for the name of an asset.
  const here = import.meta.url;
  return new URL(name, here).href;
}

/** An address that can be imported with no network. */
function link(name: string): Promise<string> {
  const part = parts[name];
  if (!part) return Promise.resolve(addressOf(name));
  const address = linked.get(name) ?? inMemory(addressOf(name), part);
  linked.set(name, address);
  return address;
}

async function inMemory(url: string, { imports }: Part): Promise<string> {
  const text = download(url, (response: Response): Promise<string> => response.text());
  const [source, ...addresses] = await Promise.all([text, ...imports.map(link)]);
  const code = imports.reduce(
    (code: string, name: string, at: number): string => code.replaceAll(`./${name}`, addresses[at]),
    // A part finds its own files by this.
    `import.meta.url=${JSON.stringify(url)};${source}`,
  );
  return URL.createObjectURL(
    new Blob([code, `\n//# sourceURL=${url}`], { type: 'text/javascript' }),
  );
}

/** A part's address, and those of all that it needs. */
function needs(name: string): string[] {
  return parts[name] ? [addressOf(name), ...parts[name].imports.flatMap(needs)] : [];
}

async function importPart(name: string): Promise<unknown> {
  askFor(needs(name));
  return import(/* @vite-ignore */ await link(name));
}

Object.assign(globalThis, { importPart });

/** Downloads what the page may need later, unless the user has asked the browser to save data. */
export async function downloadAhead(): Promise<void> {
  if ((navigator as { connection?: { saveData?: boolean } }).connection?.saveData) return;
  const names = Object.keys(parts).filter((name: string): unknown => parts[name]?.ahead);
  unasked.value = new Set([
    ...names.filter((name: string): boolean => !linked.has(name)).map(addressOf),
    ...laterAddresses,
  ]);
  const fonts = FONTS.map((font: string): unknown => document.fonts.load(font).catch(Boolean));
  await Promise.all([...names.map(link), ...fonts, downloadLater()]);
  document.documentElement.dataset.offline = 'ready';
}
