// What may be edited, saved and revealed. All of it follows from what is open.
import { computed } from '@preact/signals';
import { type Offers, offersOf } from '../teaching/format/lesson.ts';
import { display, isFramed, isScripted, onCanvas, openLesson } from './activity.ts';
import { pickable } from './pointing.ts';
import { isWhatIf, isWhatIfOpen } from './what-if.ts';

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
  return { hints, solutions: solutions || (!!lesson?.isAuthor && display.value === 'present') };
});

/** A lesson with variants shows nothing before the student's ID. Its author presents their own drawings. */
export const needsId = computed((): boolean => {
  const now = onCanvas.value;
  if (now.kind !== 'lesson' || !now.lesson.file.variants || now.variant) return false;
  return !(now.lesson.isAuthor && display.value === 'present');
});

/** What if shows the LP and the cost, and so would give homework away. */
const askWhatIf = computed((): boolean => display.value === 'present' && offers.value.solutions);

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
  /** False in homework, whose answers must not be one press away. */
  seeAnswers: computed((): boolean => offers.value.solutions || !!openLesson.value?.isAuthor),
};

/** Whether pointer and keys change the drawing just now. Panning and zooming always work. */
export const canEdit = computed((): boolean => may.editDrawing.value && !pickable.value);
