// What the lesson that is being written offers its students. The editor and Share both show it.
import type { JSX } from 'preact';
import { type LessonFile, offersOf } from '../format/lesson.ts';
import { Offering } from '../player/Offering.tsx';
import { setOffers } from './session.ts';
import { VariantSwitch } from './VariantSwitch.tsx';

export function ForStudents({ lesson }: { lesson: LessonFile }): JSX.Element {
  return (
    <>
      <Offering {...offersOf(lesson)} change={setOffers} />
      <VariantSwitch />
    </>
  );
}
