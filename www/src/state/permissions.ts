// What may be edited, saved and revealed. All of it follows from what is open.
import { computed, effect, untracked } from '@preact/signals';
import { placeOfLesson } from '../teaching/format/catalogue.ts';
import { CHALLENGE_SCREEN } from '../teaching/format/challenges.ts';
import { isSameDrawing } from '../teaching/format/drawings.ts';
import { type Offers, offersOf, screenIds, wholeScreens } from '../teaching/format/lesson.ts';
import { origin } from './actions.ts';
import {
  activity,
  display,
  isFramed,
  isScripted,
  notebook,
  onCanvas,
  openLesson,
} from './activity.ts';
import { showNote } from './messages.ts';
import { pickable } from './pointing.ts';
import { isWhatIf, isWhatIfOpen } from './what-if.ts';

/** Whether the open lesson is one of the user's own. Having its file is not enough: students may too. */
const isAuthor = computed(
  (): boolean => !!openLesson.value?.savedAs || onCanvas.value.kind === 'authoring',
);

/** The task that the user is being asked, if there is one. */
const task = computed((): string | undefined => {
  const now = onCanvas.value;
  if (now.kind === 'challenge') return now.id;
  return now.kind === 'lesson' ? now.lesson.file.screens[now.at].task : undefined;
});

/** What the open lesson or challenge offers. Its author may always show a room the answers. */
export const offers = computed((): Offers => {
  const [now, lesson] = [onCanvas.value, openLesson.value];
  if (now.kind === 'challenge') return now.offers;
  const { hints, solutions } = offersOf(lesson?.file ?? {});
  return { hints, solutions: solutions || (isAuthor.value && display.value === 'present') };
});

/** A lesson with variants shows nothing before the student's ID. Its author presents their own drawings. */
export const needsId = computed((): boolean => {
  const now = onCanvas.value;
  if (now.kind !== 'lesson' || !now.lesson.file.variants || now.variant) return false;
  return !(isAuthor.value && display.value === 'present');
});

/** Whether the user may reach the solver's answers by some other way than a question's own button. */
const seeAnswers = computed(
  (): boolean => isAuthor.value || (offers.value.solutions && !needsId.value),
);

/** What if shows the LP and the cost, and so would give homework away. */
const askWhatIf = computed((): boolean => display.value === 'present' && seeAnswers.value);

/** Whether the run on the canvas holds the answer to something that the user is asked. */
const isRunAsked = computed((): boolean => {
  const now = onCanvas.value;
  if (now.kind === 'challenge') return now.id !== 'gap' && now.id !== 'worst';
  if (now.kind !== 'lesson' || (isAuthor.value && display.value === 'present')) return false;
  const { name, file } = now.lesson;
  // The lessons that ship invite a closer look wherever they ask nothing.
  const screens = placeOfLesson(name) >= 0 ? [file.screens[now.at]] : file.screens;
  return screens.some(({ ask }) => ask);
});

export const may = {
  askWhatIf,
  /** A question's drawing stays as it is, unless the drawing is the answer. */
  editDrawing: computed((): boolean => {
    if (isWhatIfOpen.value && isWhatIf.value) return askWhatIf.value;
    const isAsked = isScripted.value || onCanvas.value.kind === 'challenge';
    return display.value === 'explore' && (!isAsked || task.value === 'gap');
  }),
  saveDrawing: computed(
    (): boolean => !isFramed(display.value) && !openLesson.value && !isWhatIf.value,
  ),
  /** A lesson moves playback itself, and the run would give a challenge's answer away. */
  play: computed((): boolean => !isScripted.value && (!task.value || offers.value.solutions)),
  /** A run by hand stands on its shifts. */
  drawShifts: computed((): boolean => !isScripted.value && task.value !== 'steps'),
  /** Whatever asks this calls `recordSeen` when it is used. */
  seeAnswers,
  /** Whether a tooltip, a click on a block, a dragged shift or a figure may show more than the screen does. */
  inspectRun: computed((): boolean => !isRunAsked.value),
  /** A lecturer must be able to get a file into the editor, so it asks there who the user is. */
  copyLesson: computed((): boolean => seeAnswers.value || !!openLesson.value?.isFromFile),
};

/** Whether pointer and keys change the drawing just now. Panning and zooming always work. */
export const canEdit = computed((): boolean => may.editDrawing.value && !pickable.value);

/** Whose solutions were seen: the open question's, those of all on its drawing, or the whole lesson's. */
export type Reach = 'screen' | 'drawing' | 'lesson';

function questionsIn(reach: Reach): string[] {
  const now = onCanvas.peek();
  if (now.kind === 'challenge') return [CHALLENGE_SCREEN];
  if (now.kind !== 'lesson') return [];
  const screens = wholeScreens(now.lesson.file);
  const isReached = (at: number): boolean =>
    reach === 'lesson' ||
    at === now.at ||
    (reach === 'drawing' && isSameDrawing(screens[at].drawing, screens[now.at].drawing));
  return screenIds(screens).filter((_, at) => screens[at].ask && isReached(at));
}

/** Notes in the student's work that they could see solutions, and tells them if that is not obvious. */
export function recordSeen(reach: Reach): void {
  const [work, lesson] = [notebook.peek(), openLesson.peek()];
  const isNew = work?.notePeeks(questionsIn(reach));
  const isHomework = lesson ? placeOfLesson(lesson.name) < 0 : origin.peek().kind === 'link';
  // Whoever has the file is most likely its author, and is asked first if solutions are withheld.
  const isCopying = reach === 'lesson' && lesson?.isFromFile;
  if (isNew && isHomework && reach !== 'screen' && !isAuthor.peek() && !isCopying) {
    showNote('This can show solutions. If you hand in from this browser, your link will say so.');
  }
}

/** Records the ways to a solution that are states, since an address can open them too. */
export function recordReveals(): void {
  effect((): void => {
    const now = activity.value;
    const isOurs = now.kind === 'handout' && ['this', openLesson.value?.name].includes(now.id);
    const isSolved = isOurs && (now.withAnswers ?? now.id !== 'this') && seeAnswers.value;
    const isChanging = isWhatIf.value;
    if (isSolved || isChanging) untracked(() => recordSeen(isSolved ? 'lesson' : 'drawing'));
  });
}
