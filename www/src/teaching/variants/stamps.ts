// From the stamp that an answer carries to the drawing that it was given on.
import { restoreVariant, withLabels } from '../../../wasm/hitseg.js';
import { bytesOf } from '../format/drawings.ts';
import type { Drawing } from '../format/lesson.ts';

/** `drawing` is the lecturer's. Throws unless the stamp is that of one of this student's variants. */
export function drawingOfStamp(
  drawing: Drawing,
  student: string | undefined,
  stamp: string | undefined,
): Drawing {
  if (!student) throw new Error('it has no student ID');
  if (!stamp) throw new Error('it does not say which variant was answered');
  const link = restoreVariant(bytesOf(drawing), student, stamp);
  return link ? { link } : drawing;
}

/** It changes nothing unless both have the same points and segments. */
export function withLabelsOf(varied: Drawing, present: Drawing): Drawing {
  const link = withLabels(bytesOf(varied), bytesOf(present));
  return link ? { link } : varied;
}
