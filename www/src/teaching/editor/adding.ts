// "Add to a lesson": whatever the page shows becomes a screen.
import { batch } from '@preact/signals';
import { whenSettled } from '../../explorer/editor/writing/naming.ts';
import { construction } from '../../explorer/gallery/ConstructionPanel.tsx';
import { go } from '../../navigation/go.ts';
import { onCanvas, open, openLesson, openScreen, panel } from '../../state/activity.ts';
import { explorer } from '../../state/engine.ts';
import { drawing } from '../../state/facts.ts';
import { problem } from '../../state/messages.ts';
import { step } from '../../state/playback.ts';
import type { WholeScreen } from '../format/lesson.ts';
import { LONGEST_TEXT, LONGEST_TITLE } from '../format/limits.ts';
import { FIGURES } from '../screens/figures.tsx';
import { currentDrawing, currentView, phraseOf } from './capturing.ts';
import { PRESETS } from './presets.ts';
import { begin, change, savedLesson, session } from './session.ts';

/** The question that an author would choose for a challenge. */
const PRESET_OF_CHALLENGE = new Map([
  ['hand', 'cheapest'],
  ['steps', 'steps'],
]);

function currentScreen(): WholeScreen {
  const { tab, part = 'ledger', point } = panel.value;
  const challenge = onCanvas.value.kind === 'challenge' ? onCanvas.value.id : '';
  const picture = { drawing: currentDrawing(), view: currentView() };
  const screens = openLesson.value?.file.screens;
  if (screens) return { ...screens[openScreen.value], id: undefined, ...picture };
  const { title, notes, points } = drawing.value;
  const isProof = tab === 'proof' && Object.hasOwn(FIGURES, part);
  const isAtPoint = isProof && point !== undefined && point < points;
  return {
    title: title.slice(0, LONGEST_TITLE),
    ...picture,
    step: phraseOf(step.value),
    show: isProof ? part : !tab && !challenge && construction.value ? 'construction' : undefined,
    point: isAtPoint ? explorer.nameOfPoint(point) : undefined,
    text: notes.slice(0, LONGEST_TEXT) || undefined,
    ...PRESETS.get(PRESET_OF_CHALLENGE.get(challenge) ?? '')?.keys,
  };
}

/** To the saved lesson with this key, or to a new one. */
export async function addToLesson(key?: string): Promise<void> {
  await whenSettled();
  const added = currentScreen();
  const reopen = key ? await savedLesson(key) : undefined;
  const before = open.peek();
  batch((): void => {
    if (reopen) {
      reopen();
      const screens = [...(session.value?.draft.screens ?? []), added];
      if (!change({ screens }, { open: screens.length - 1 })) {
        // Going back would take the reason away.
        const reason = problem.peek();
        go(before);
        problem.value = reason;
        return;
      }
    } else begin({ title: '', screens: [added] });
    go({ panel: {}, predicts: false });
  });
}
