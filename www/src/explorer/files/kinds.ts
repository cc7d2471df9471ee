// Files that are not drawings, such as lessons, come in by the same ways as drawings do.

/** How much of a file is shown to `takes`, in bytes. */
const START = 1 << 16;

export interface OtherKind {
  /** Whether this is one of its files, by the name (pasted text has none) and the first text. */
  takes: (name: string | undefined, start: string) => boolean;
  /** Whether several of its files can be opened together. */
  takesSeveral?: boolean;
  /** An Error that it throws is shown as the reason why the file could not be opened. */
  open: (contents: Blob, name: string | undefined) => Promise<void>;
}

export const otherKinds = new Set<OtherKind>();

export async function otherKindOf(contents: Blob, name?: string): Promise<OtherKind | undefined> {
  // If it cannot be read, the reader of drawings says why.
  const start = await contents
    .slice(0, START)
    .text()
    .catch((): string => '');
  return kindStartingWith(start, name);
}

export function kindStartingWith(start: string, name?: string): OtherKind | undefined {
  return [...otherKinds].find(({ takes }: OtherKind): boolean =>
    takes(name, start.slice(0, START)),
  );
}
