// Opens what an address names. It is loaded and checked whole before the open work gives way.
import { decodeLink, practiceDrawing } from '../../wasm/hitseg.js';
import { parseAddress } from '../address/fragment.ts';
import type { Bookmark } from '../address/history.ts';
import type { Address } from '../address/keys.ts';
import { openAt } from '../address/translate.ts';
import { exampleNamed, go, type NewDrawing } from '../navigation/go.ts';
import { markEdited } from '../saving/draft.ts';
import { latestOf } from '../saving/saving.ts';
import { origin } from '../state/actions.ts';
import { display, EXPLORING, FIRST_EXAMPLE, isFramed, type OnCanvas } from '../state/activity.ts';
import { readVisit } from '../storage/library.ts';
import { offersOf } from '../teaching/format/lesson.ts';

const NOT_HERE =
  'This address names a drawing that was kept in the browser that made it, since it is too large ' +
  'for a link or was still being packed. It is not in this one: ask for its Share link or its file.';

interface Named {
  activity: OnCanvas;
  drawing?: NewDrawing & { isUnsaved?: boolean };
}

/** Rises with every move, so that one that had to wait can tell that it is too late. */
let moves = 0;

/** Opens a link or its fragment, in the same display. If that fails, what is open stays. */
export function openLink(text: string): Promise<void> {
  return openAddress({ ...parseAddress(text), mode: display.value });
}

/** `bookmark` is the state of the history entry that holds the address. */
export async function openAddress(address: Address, bookmark: Bookmark = {}): Promise<void> {
  const [move, before] = [++moves, origin.peek()];
  const { activity, drawing } = await (address.lesson ? lessonAt : drawingAt)(address, bookmark);
  // What the user has opened meanwhile is the later wish. A lesson that sets itself up is not.
  const isOverruled = origin.peek() !== before && origin.peek().kind !== 'lesson';
  if (move !== moves || isOverruled) return;
  go({ ...openAt(address, activity), drawing });
  if (drawing?.isUnsaved) markEdited();
}

async function lessonAt(address: Address, { receipt }: Bookmark): Promise<Named> {
  const { lessonActivity } = await import('../teaching/player/entering.ts');
  return { activity: await lessonActivity(address, receipt) };
}

async function drawingAt(address: Address, bookmark: Bookmark): Promise<Named> {
  const { challenge, answers } = address;
  const found = await drawingNamed(address, bookmark);
  // A later step would show an exercise's answer while it is set up.
  const at = address.at === 'start' || challenge ? 0 : undefined;
  const drawing = { ...found, origin: { example: address.example, ...found.origin }, at };
  if (!challenge) return { activity: EXPLORING, drawing };
  const { challengeActivity } = await import('../teaching/player/entering.ts');
  const arrival = { answers, receipt: bookmark.receipt };
  return {
    activity: challengeActivity(challenge, drawing.bytes, offersOf(address), arrival),
    drawing,
  };
}

async function drawingNamed(
  { data, local, mode, challenge, seed, example: id = FIRST_EXAMPLE }: Address,
  bookmark: Bookmark,
): Promise<NonNullable<Named['drawing']>> {
  if (challenge === 'steps' && seed !== undefined) {
    if (!/^\d{1,9}$/.test(seed)) {
      throw new Error('The seed in the address must be a whole number of at most nine digits');
    }
    return { bytes: practiceDrawing(Number(seed)), origin: { kind: 'example' } };
  }
  const key = isFramed(mode) ? undefined : (bookmark.key ?? local);
  const saved = key ? await latestOf(key, bookmark.writer) : undefined;
  const savedSince = (saved?.entry.edited ?? 0) - (bookmark.edited ?? 0);
  if (saved && !saved.entry.screens && (!data || savedSince >= 0)) {
    // If both hold the same instance, the address has this tab's shifts and step.
    const bytes = data && savedSince === 0 ? decodeLink(data) : saved.bytes;
    return { bytes, origin: { kind: 'saved', name: saved.entry.key }, saved: saved.entry };
  }
  // With a saved drawing, the address holds an edit that never reached it.
  if (data) return { bytes: decodeLink(data), origin: { kind: 'link' }, isUnsaved: !!saved };
  if (local === undefined) return exampleNamed(id);
  const bytes = await readVisit(local).catch((): undefined => {});
  if (!bytes) throw new Error(NOT_HERE);
  return { bytes, origin: { kind: 'link' } };
}
