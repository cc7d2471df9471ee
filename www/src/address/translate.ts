// From what is open to the keys of its address, and back.
import type { Activity, OnCanvas, Open } from '../state/activity.ts';
import { screenParam } from '../teaching/format/lesson.ts';
import type { Keys } from './keys.ts';

function keysOfActivity(activity: Activity): Keys {
  switch (activity.kind) {
    case 'drawing':
      return {};
    case 'challenge':
      return {
        challenge: activity.id,
        ...activity.offers,
        answers: activity.notebook.packed.value,
      };
    case 'lesson':
    case 'authoring': {
      const { name, savedAs, file } = activity.lesson;
      const keys = { lesson: name, own: savedAs, screen: screenParam(file.screens, activity.at) };
      if (activity.kind === 'authoring') return { ...keys, edit: true };
      return { ...keys, answers: activity.notebook.packed.value };
    }
    case 'handout': {
      const { behind, id, withAnswers } = activity;
      return { ...keysOfActivity(behind), handout: id, solved: withAnswers };
    }
  }
}

export function keysOf({ activity, display, beside, predicts, panel }: Open): Keys {
  const shown = { mode: display, beside: display === 'present' ? beside : undefined };
  return { ...panel, ...keysOfActivity(activity), ...shown, predict: predicts };
}

/** `named` is the lesson, challenge or drawing that the keys name, once that has been loaded. */
export function openAt(keys: Keys, named: OnCanvas): Open {
  const { handout, solved, mode = 'explore', predict = false } = keys;
  const { tab, lp, part, point, claim, gadget, chosen, read } = keys;
  return {
    activity: handout
      ? { kind: 'handout', id: handout, withAnswers: solved, behind: named }
      : named,
    // A question cannot be asked by a picture alone.
    display: mode === 'figure' && named.kind !== 'drawing' ? 'embed' : mode,
    beside: keys.beside,
    predicts: predict,
    panel: { tab, lp, part, point, claim, gadget, chosen, read },
  };
}
