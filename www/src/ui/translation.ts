// A browser's translator swaps the page's text nodes for its own, and Preact goes on writing to
// those that it took out. So they are put back, blank, beside their translation. When Preact next
// changes anything in that element, the translation goes and the translator sees the new text.
import { options } from 'preact';

/** An element whose children a translator has changed. */
interface Translated {
  /** Preact's children, in its order. */
  own: Node[];
  /** The translator's. */
  foreign: Set<Node>;
  /** Each gives one of Preact's children its own text or looks back. */
  undo: Map<Node, () => void>;
}

const WATCHED = {
  subtree: true,
  childList: true,
  characterData: true,
  characterDataOldValue: true,
};
const LANGUAGE = document.documentElement.lang;

const translated = new WeakMap<Node, Translated>();

export function surviveTranslation(page: HTMLElement): void {
  const follow = (records: MutationRecord[], react: (records: MutationRecord[]) => void): void => {
    react(records);
    observer.takeRecords();
  };
  const observer = new MutationObserver((records: MutationRecord[]): void =>
    follow(records, followTranslator),
  );
  observer.observe(page, WATCHED);
  // Changes made within a render are Preact's.
  options.debounceRendering = (render: () => void): void =>
    queueMicrotask((): void => {
      follow(observer.takeRecords(), followTranslator);
      render();
      follow(observer.takeRecords(), followPreact);
    });
}

function followTranslator(records: MutationRecord[]): void {
  const changes = new Map<Node, MutationRecord[]>();
  /** What each text was before the translator first wrote into it. */
  const texts = new Map<Node, string | null>();
  for (const record of records) {
    const { type, target, oldValue } = record;
    const isKept = translated.get(target.parentNode as Node)?.undo.has(target);
    if (type === 'childList') changes.set(target, [...(changes.get(target) ?? []), record]);
    else if (!isKept && !texts.has(target)) texts.set(target, oldValue);
  }
  for (const [parent, own] of changes) {
    if (translated.has(parent) || isTranslation(parent, own)) keepOwnChildren(parent, own);
  }
  // Firefox writes into the nodes themselves, and says so in the page's language.
  if (document.documentElement.lang !== LANGUAGE) texts.forEach(keepText);
}

function isTranslation(parent: Node, records: MutationRecord[]): boolean {
  const takesText = ({ removedNodes }: MutationRecord): boolean =>
    [...removedNodes].some((node: Node): boolean => node instanceof Text);
  return records.some(takesText) && !(parent as Element).closest('font, .katex, [translate=no]');
}

function keepText(text: string | null, node: Node): void {
  const parent = node.parentNode;
  if (!parent || parent.nodeName === 'FONT') return;
  const { undo, foreign } = entryFor(parent, []);
  if (foreign.has(node)) return;
  undo.set(node, (): void => {
    node.nodeValue = text;
  });
}

/** `records` tell what has happened to `parent` since its children were Preact's. */
function entryFor(parent: Node, records: MutationRecord[]): Translated {
  const known = translated.get(parent);
  if (known) return known;
  let own: Node[] = [...parent.childNodes];
  for (const { addedNodes, removedNodes, previousSibling } of records.toReversed()) {
    const added = new Set(addedNodes);
    own = own.filter((node: Node): boolean => !added.has(node));
    own.splice(own.indexOf(previousSibling as Node) + 1, 0, ...removedNodes);
  }
  const entry = { own, foreign: new Set<Node>(), undo: new Map() };
  translated.set(parent, entry);
  return entry;
}

function keepOwnChildren(parent: Node, records: MutationRecord[]): void {
  const entry = entryFor(parent, records);
  const { own, undo } = entry;
  const added = records.flatMap((record: MutationRecord): Node[] => [...record.addedNodes]);
  for (const [at, node] of own.entries()) {
    if (node.parentNode === parent) {
      // "Show original" has put it back.
      if (added.includes(node)) undo.get(node)?.();
      continue;
    }
    if (node.isConnected) node.parentNode?.replaceChild(node.cloneNode(true), node);
    const show = hide(node);
    if (!undo.has(node)) undo.set(node, show);
    parent.insertBefore(node, at > 0 ? own[at - 1].nextSibling : parent.firstChild);
  }
  entry.foreign = new Set([...parent.childNodes].filter((node: Node) => !own.includes(node)));
}

/** Returns the way to show it again. */
function hide(node: Node): () => void {
  const text = node.nodeValue;
  const style = (node as HTMLElement).style as CSSStyleDeclaration | undefined;
  node.nodeValue = '';
  style?.setProperty('display', 'none', 'important');
  return (): void => {
    node.nodeValue = text;
    style?.removeProperty('display');
  };
}

function followPreact(records: MutationRecord[]): void {
  const stale = new Set<Node>();
  for (const { target, type } of records) {
    if (type === 'childList') stale.add(target);
    else if (target.parentNode) {
      // What Preact has just written is newer than what was kept.
      translated.get(target.parentNode)?.undo.delete(target);
      stale.add(target.parentNode);
    }
    // A translator that copies an element has copied all that is in it.
    for (let node = target; node.parentNode; node = node.parentNode) {
      if (translated.get(node.parentNode)?.undo.has(node)) stale.add(node.parentNode);
    }
  }
  for (const parent of stale) dropTranslation(parent);
}

function dropTranslation(parent: Node): void {
  const entry = translated.get(parent);
  if (!entry) return;
  translated.delete(parent);
  for (const node of entry.foreign) (node as ChildNode).remove();
  for (const undo of entry.undo.values()) undo();
  // Another language has another order of words.
  const kept = entry.own.filter((node: Node): boolean => node.parentNode === parent);
  const inOrder = kept.values();
  const wanted = [...parent.childNodes].map(
    (node: Node): Node => (kept.includes(node) ? (inOrder.next().value as Node) : node),
  );
  for (const [at, node] of wanted.entries()) {
    if (parent.childNodes[at] !== node) parent.insertBefore(node, parent.childNodes[at]);
  }
}
