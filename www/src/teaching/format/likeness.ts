// How close two wordings are.

/** Two texts that share this much of their pairs of letters differ by a correction. */
export const ALIKE = 0.7;

/** Dice's coefficient on pairs of letters: 1 for equal texts, and near 0 for unrelated ones. */
export function likeness(a: string, b: string): number {
  if (a === b) return 1;
  const pairsOf = (text: string): Set<string> =>
    new Set(
      [...` ${text}`].map((letter, at, all) => (letter + (all[at + 1] ?? ' ')).toLowerCase()),
    );
  const [first, second] = [pairsOf(a), pairsOf(b)];
  const shared = [...first].filter((pair) => second.has(pair)).length;
  return (2 * shared) / (first.size + second.size);
}

export function isAlike(a: string, b: string): boolean {
  return likeness(a, b) >= ALIKE;
}

/** One letter more, fewer or different, or two in the wrong order. Short words may be names. */
function isTypo(a: string, b: string): boolean {
  const [short, long] = [a, b]
    .map((word) => word.toLowerCase())
    .sort((x, y) => x.length - y.length);
  if (!/^\p{L}{3,}$/u.test(long) || !/^\p{L}+$/u.test(short)) return false;
  const at = [...long].findIndex((letter, place) => letter !== short[place]);
  if (at < 0) return true;
  if (short.length < long.length) return short.slice(at) === long.slice(at + 1);
  const swapped = long.slice(0, at) + long[at + 1] + long[at] + long.slice(at + 2);
  return swapped === short || (long.length > 3 && short.slice(at + 1) === long.slice(at + 1));
}

/** Whether they differ in spelling at most. Another number, sign or word is more than that. */
export function isCorrection(a: string, b: string): boolean {
  const [first, second] = [a, b].map(
    (text) => text.replace(/[.,;:?](?=\s|$)/g, '').match(/\p{L}+|\S/gu) ?? [],
  );
  return (
    first.length === second.length &&
    first.every((word, at) => word === second[at] || isTypo(word, second[at]))
  );
}
