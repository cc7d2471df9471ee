// Finds the glossary's terms in plain text that has no marks of its own.
import { type Entry, TERMS } from './terms.ts';

export interface Spotted {
  words: string;
  entry?: Entry;
}

/** More underlines than this would crowd a paragraph. */
const MOST_TERMS = 3;

/** Cuts each of a paragraph's texts into plain words and terms. A term counts only the first time. */
export function spotTerms(texts: string[]): Spotted[][] {
  const seen = new Set<Entry>();
  const cut = (text: string): Spotted[] => {
    const [first] = Object.values(TERMS)
      .flatMap((entry) => {
        const found = seen.has(entry) ? undefined : entry.spelling?.exec(text);
        return found ? [{ entry, words: found[0], at: found.index }] : [];
      })
      .sort((a, b) => a.at - b.at);
    if (!first || seen.size === MOST_TERMS) return [{ words: text }];
    const { entry, words, at } = first;
    seen.add(entry);
    return [{ words: text.slice(0, at) }, { words, entry }, ...cut(text.slice(at + words.length))];
  };
  return texts.map(cut);
}
