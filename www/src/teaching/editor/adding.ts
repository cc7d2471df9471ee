// "Add to a lesson": whatever the page shows becomes a screen.
import { batch } from '@preact/signals';
import { whenSettled } from '../../explorer/editor/writing/naming.ts';
import { construction } from '../../explorer/gallery/ConstructionPanel.tsx';
import { beforeOpening } from '../../state/actions.ts';
import { explorer } from '../../state/engine.ts';
import { drawing } from '../../state/facts.ts';
import { params } from '../../state/params.ts';
import { step } from '../../state/playback.ts';
import type { WholeScreen } from '../format/lesson.ts';
import { placeOfScreen, type Screen } from '../format/lesson.ts';
import { LONGEST_TEXT, LONGEST_TITLE } from '../format/limits.ts';
import { openLesson } from '../format/open.ts';
import { FIGURES } from '../screens/figures.ts';
import { currentDrawing, currentView, phraseOf } from './capturing.ts';
import { begin, change, savedLesson, session } from './session.ts';

const CHALLENGES = new Map<string | undefined, Partial<Screen>>([
  ['hand', { task: 'cheapest', ask: 'Find the cheapest hitting set.', step: undefined }],
  ['steps', { task: 'steps', ask: 'Run the algorithm by hand.', step: 'lp' }],
]);

function currentScreen(): WholeScreen {
  const { tab, part = 'ledger', point, challenge, screen } = params.value;
  const picture = { drawing: currentDrawing(), view: currentView() };
  const screens = openLesson.value?.screens;
  if (screens) return { ...screens[placeOfScreen(screens, screen)], id: undefined, ...picture };
  const { title, notes, points } = drawing.value;
  const isProof = tab === 'proof' && Object.hasOwn(FIGURES, part);
  const isAtPoint = isProof && Number.isInteger(Number(point)) && Number(point) < points;
  return {
    title: title.slice(0, LONGEST_TITLE),
    ...picture,
    step: phraseOf(step.value),
    show: isProof ? part : !tab && !challenge && construction.value ? 'construction' : undefined,
    point: isAtPoint ? explorer.nameOfPoint(Math.abs(Number(point))) : undefined,
    text: notes.slice(0, LONGEST_TEXT) || undefined,
    ...CHALLENGES.get(challenge),
  };
}

/** To the saved lesson with this key, or to a new one. */
export async function addToLesson(key?: string): Promise<void> {
  await whenSettled();
  const added = currentScreen();
  const open = key ? await savedLesson(key) : undefined;
  for (const keep of beforeOpening) keep();
  const before = params.value;
  batch((): void => {
    try {
      params.value = { edit: '1' };
      open?.();
      const screens = [...((open && session.value?.draft.screens) ?? []), added];
      if (!open) begin({ title: '', screens });
      else if (!change({ screens }, { open: screens.length - 1 })) params.value = before;
    } catch (error) {
      params.value = before;
      throw error;
    }
  });
}
