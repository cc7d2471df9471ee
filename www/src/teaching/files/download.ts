import { saveFile } from '../../explorer/files/download.ts';
import type { LessonFile } from '../format/lesson.ts';
import { unpackLesson } from './packed-lesson.ts';
import { writeLesson } from './yaml.ts';

/** Resolves to whether it worked. An error has then been shown. */
export function downloadLesson(lesson: LessonFile, title: string = lesson.title): Promise<boolean> {
  const write = async (): Promise<Blob> => new Blob([writeLesson(lesson)]);
  return saveFile(title || 'lesson', '.yaml', 'application/yaml', write);
}

export function downloadPacked(bytes: Uint8Array, title: string): Promise<boolean> {
  return downloadLesson(unpackLesson(new TextDecoder().decode(bytes)), title);
}
