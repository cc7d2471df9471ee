import { computed, signal } from '@preact/signals';

/**
 * What the page shows round the drawing. These travel in the address, after the drawing, as
 * `&key=value`, so a name that has been released keeps its meaning.
 */
export type Params = Readonly<Record<string, string | undefined>>;

export type Mode = 'explore' | 'present' | 'embed';

/** What an address with no drawing opens. */
export const FIRST_EXAMPLE = 'welcome';

export const params = signal<Params>({});

/** `undefined` removes a key. */
export function setParams(changes: Params): void {
  const entries = Object.entries({ ...params.peek(), ...changes });
  params.value = Object.fromEntries(
    entries.filter(([, value]: [string, string | undefined]): boolean => value !== undefined),
  );
}

export const mode = computed((): Mode => {
  const { mode } = params.value;
  return mode === 'present' || mode === 'embed' ? mode : 'explore';
});

/** Given to `setParams`, it leaves any lesson or challenge. */
export const NO_LESSON: Params = Object.fromEntries(
  'lesson screen point own edit challenge answers hints solutions'
    .split(' ')
    .map((key: string): [string, undefined] => [key, undefined]),
);

/** Whether a lesson's author is editing one of its screens. */
export const isAuthoring = computed(
  (): boolean => !!params.value.lesson && !!params.value.edit && mode.value === 'explore',
);

/** Whether a lesson, and not the user, chooses the drawing and the step. */
export const isScripted = computed((): boolean => !!params.value.lesson && !isAuthoring.value);

/** Whether playback would give away the answer to an exercise whose author withholds it. */
export const withholdsRun = computed(
  (): boolean => !!params.value.challenge && params.value.solutions === 'no',
);
