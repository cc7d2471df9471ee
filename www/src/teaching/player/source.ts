// The lesson that an address names: one that ships, or one that the address holds.

import { lessonNamed } from '../../storage/lessons.ts';
import { LESSONS, placeOfLesson } from '../format/catalogue.ts';
import type { LessonFile } from '../format/lesson.ts';

export function loadLesson(name: string): Promise<LessonFile> {
  return LESSONS[placeOfLesson(name)]?.load() ?? lessonNamed(name);
}
