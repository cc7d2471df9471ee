/** An ID as it is stored and compared: "S 123" and "s123" are one student. It never changes. */
export function normalId(typed: string): string {
  return typed
    .normalize('NFKC')
    .replace(/[\s\p{Cc}\p{Cf}\p{Cs}]/gu, '')
    .toLowerCase();
}
