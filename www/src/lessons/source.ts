// The lesson that an address names: one that ships, or one that the address holds.
import type { LessonFile } from '../course/format.ts';
import { lessonNamed } from '../storage/lessons.ts';
import { LESSONS, placeOfLesson } from './catalogue.ts';

export function loadLesson(name: string): Promise<LessonFile> {
  return LESSONS[placeOfLesson(name)]?.load() ?? lessonNamed(name);
}
