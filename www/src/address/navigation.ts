// Opens what an address names: at the start, on Back and Forward, and from a click or a paste.
import { decodeLink } from '../../wasm/hitseg.js';
import { beforeOpening, openDrawing, openExample } from '../state/actions.ts';
import { problem, showProblem } from '../state/messages.ts';
import { FIRST_EXAMPLE, mode, type Params, params, setParams } from '../state/params.ts';
import { markEdited, openSaved } from '../storage/draft.ts';
import { readVisit } from '../storage/library.ts';
import { latestOf } from '../storage/saving.ts';
import { EMBEDDED_AS } from '../teaching/format/open.ts';
import { isTaken } from '../ui/keys.ts';
import { type Address, isLink, parseAddress } from './fragment.ts';
import { adoptEntry, type Bookmark, isAddressOurs } from './history.ts';

const NOT_HERE =
  'This address names a drawing that was kept in the browser that made it, since it is too large ' +
  'for a link or was still being packed. It is not in this one: ask for its Share link or its file.';

/** Rises with every move, so that one that had to wait can tell that it is too late. */
let moves = 0;

export async function followAddress(): Promise<void> {
  await adoptEntry(async (): Promise<void> => {
    try {
      await open(await withEmbeddedLesson(parseAddress(location.hash)), history.state);
    } catch (error) {
      openExample(FIRST_EXAMPLE, { params: { mode: parseAddress(location.hash).params.mode } });
      showProblem(error);
    }
  });
  window.addEventListener('popstate', followMove);
  window.addEventListener('click', followClick);
  window.addEventListener('paste', followPaste, { capture: true });
}

/** A page that was saved with a lesson opens on it, unless its address names something else. */
async function withEmbeddedLesson(address: Address): Promise<Address> {
  const packed = document.querySelector<HTMLMetaElement>(`meta[name="${EMBEDDED_AS}"]`)?.content;
  const { lesson, example, local, challenge } = address.params;
  const isOwn = lesson?.startsWith('local.') && !address.params.own;
  if (!packed || address.data || example || local || challenge || (lesson && !isOwn))
    return address;
  const { nameOfPacked } = await import('../storage/lessons.ts');
  return { params: { ...address.params, lesson: nameOfPacked(packed) } };
}

/** Opens a link or its fragment, in the present mode. If that fails, the drawing stays. */
export function openLink(text: string): Promise<void> {
  const address = parseAddress(text);
  return open({ ...address, params: { ...address.params, mode: params.value.mode } });
}

/** It also fires when the fragment is changed by hand. */
function followMove({ state }: PopStateEvent): void {
  // Entering the same address again must not cost the undo history.
  const isUnchanged = state === null && isAddressOurs();
  adoptEntry(async (): Promise<void> => {
    if (!isUnchanged) await open(parseAddress(location.hash), state).catch(showProblem);
  });
}

function followClick(event: MouseEvent): void {
  const href = (event.target as Element).closest?.('a:not([target])')?.getAttribute('href');
  const isPlain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
  if (!href?.startsWith('#') || !isLink(href) || !isPlain || event.defaultPrevented) return;
  // Left to the browser, it would drop the mode, and in a frame add to the host's history.
  event.preventDefault();
  const { handout } = parseAddress(href).params;
  if (handout) setParams({ handout });
  else openLink(href).catch(showProblem);
}

function followPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (isTaken(event) || mode.value === 'embed' || !isLink(text)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  openLink(text).catch(showProblem);
}

async function open({ data, params: keys }: Address, bookmark?: Bookmark | null): Promise<void> {
  const move = ++moves;
  const { local, at, own, edit, ...rest } = keys;
  // Named even when absent, since `openDrawing` would keep the present one.
  const shown: Params = { ...rest, mode: rest.mode };
  if (shown.lesson) {
    // In another browser, the author's address opens the lesson as any link to it does.
    const isOwn = !!own && shown.mode !== 'embed' && !!(await latestOf(own))?.entry.screens;
    // A bad link is refused before the open work gives way.
    if (shown.lesson.includes('.') && !(isOwn && edit)) {
      await (await import('../storage/lessons.ts')).lessonNamed(shown.lesson);
    }
    if (move !== moves) return;
    for (const prepare of beforeOpening) prepare();
    problem.value = undefined;
    params.value = isOwn ? { ...shown, own, edit } : shown;
    return;
  }

  const key = shown.mode === 'embed' ? undefined : (bookmark?.key ?? local);
  const saved = key ? await latestOf(key, bookmark?.writer) : undefined;
  const visit = local && !saved ? await readVisit(local).catch((): undefined => {}) : undefined;
  if (move !== moves) return;

  const opening = { params: shown, at: at === 'start' ? 0 : undefined };
  const savedSince = (saved?.entry.edited ?? 0) - (bookmark?.edited ?? 0);
  if (saved && !saved.entry.screens && (!data || savedSince >= 0)) {
    // If both hold the same instance, the address has this tab's shifts and step.
    openSaved(data && savedSince === 0 ? { ...saved, bytes: decodeLink(data) } : saved, opening);
  } else if (data) {
    openDrawing(decodeLink(data), { kind: 'link' }, opening);
    // The address holds an edit that never reached the saved drawing.
    if (saved) markEdited();
  } else if (visit) {
    openDrawing(visit, { kind: 'link' }, opening);
  } else if (local !== undefined) {
    throw new Error(NOT_HERE);
  } else {
    const example = shown.example ?? FIRST_EXAMPLE;
    openExample(example, { ...opening, params: { ...shown, example } });
  }
}
