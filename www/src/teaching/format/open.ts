import { computed, signal } from '@preact/signals';
import { params, withholdsRun } from '../../state/params.ts';
import type { LessonFile } from './lesson.ts';

/** The lesson that the player or the editor loaded last, and its name in the address. */
export const loaded = signal<{ name: string; lesson: LessonFile } | undefined>(undefined);

/** The lesson that the address names, once it is loaded. */
export const openLesson = computed((): LessonFile | undefined =>
  loaded.value?.name === params.value.lesson ? loaded.value?.lesson : undefined,
);

/** The name of the lesson whose file was opened last. Whoever has the file may edit it. */
export const fromFile = signal<string | undefined>(undefined);

export const isAuthor = computed(
  (): boolean => !!params.value.own || params.value.lesson === fromFile.value,
);

/** Whether the page is showing homework, whose answers must not be one press away. */
export const withholdsAnswers = computed(
  (): boolean => withholdsRun.value || (openLesson.value?.solutions === false && !isAuthor.value),
);

/** A saved page names its lesson in a `meta` element of this name. */
export const EMBEDDED_AS = 'hitseg-lesson';
