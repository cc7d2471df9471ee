// The part of an address after its '#': `v1.DATA&key=value`, where either part may be missing.
import type { Params } from '../state/params.ts';

export interface Address {
  /** The drawing, as `encodeLink` writes it. */
  data?: string;
  params: Params;
}

/** Reads a whole address or only its fragment, also as mail and chat programs leave them. */
export function parseAddress(text: string): Address {
  const fragment = text
    .slice(text.indexOf('#') + 1)
    .replace(/\s/g, '')
    .replaceAll('&amp;', '&')
    // Our own values never end in these; a sentence or a bracket round the link does.
    .replace(/[>)\]"']+[.,]?$/, '');
  const [first, ...rest] = fragment.split('&');
  const isData = /^v\d+\./.test(first) || (first !== '' && !first.includes('='));
  const params = Object.fromEntries(new URLSearchParams(isData ? rest.join('&') : fragment));
  return { data: isData ? first : undefined, params };
}

export function fragmentOf({ data, params }: Address): string {
  const keys = new URLSearchParams();
  for (const [key, value] of Object.entries(params)) {
    if (value !== undefined) keys.set(key, value);
  }
  return [data, keys.toString()].filter(Boolean).join('&');
}

/** Whether pasted text is one of our links, whole or cut off, and not a file that mentions one. */
export function isLink(text: string): boolean {
  return /^\s*[<("']?((https?:|file:|hitseg\.html)[^#\n]*#|#)?(v\d+\.|(example|lesson|local)=)/.test(
    text,
  );
}

/** An address without its fragment. */
export function pageOf(address: string): string {
  return address.split('#')[0];
}
