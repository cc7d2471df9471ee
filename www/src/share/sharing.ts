// Links for other people, and the clipboard.

import { signal } from '@preact/signals';
import { type Params, params } from '../state/params.ts';
import { readSetting, writeSetting } from '../state/settings.ts';
import { presentAddress } from '../storage/address.ts';
import { fragmentOf, pageOf } from '../storage/fragment.ts';
import { presentState } from '../storage/present-state.ts';

const STORED_AS = 'hitseg.published-at';

export const isOnDisk = location.protocol === 'file:';
/** Where others can open the page. A path on this disk is no use to them, and is never shared. */
export const publishedAt = signal(
  isOnDisk ? (readSetting(STORED_AS) ?? '') : pageOf(location.href),
);
/** The text that was last put on the clipboard, or that the browser refused to. */
export const copied = signal<{ text: string; worked: boolean } | undefined>(undefined);

export function setPublishedAt(address: string): boolean {
  publishedAt.value = pageOf(address.trim());
  writeSetting(STORED_AS, publishedAt.value);
  return true;
}

/** `undefined` if the drawing is too large, or is not yet packed. */
export function sharedLink(changes: Params = {}): string | undefined {
  const address = presentAddress();
  const shown = { ...params.value, ...changes };
  return address && `${publishedAt.value}#${fragmentOf({ ...address, params: shown })}`;
}

export function embedSnippet(link: string): string {
  const source = link.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  const style = 'width: 100%; height: 600px; border: 1px solid #ccc';
  return `<iframe src="${source}" title="hitseg" style="${style}" loading="lazy"></iframe>`;
}

export async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    copied.value = { text, worked: true };
  } catch {
    copied.value = { text, worked: false };
  }
}

export async function copyLink(): Promise<void> {
  copied.value = undefined;
  if (!sharedLink()) await presentState.value.encode();
  const link = sharedLink();
  if (link) await copy(link);
}
