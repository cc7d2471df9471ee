// What can be done with a lesson besides reading it.
import { PencilRuler, Printer } from 'lucide';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { NO_LESSON, params, setParams } from '../../state/params.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { answerTo } from '../format/answers.ts';
import type { Offers } from '../format/lesson.ts';
import { hasQuestion, type Screen, screenIds } from '../format/lesson.ts';
import { withholdsAnswers } from '../format/open.ts';
import { work } from '../format/work.ts';
import { HandInDialog } from '../questions/HandIn.tsx';

/** Either way out would lead straight to the answers, so homework offers neither. */
export function LessonActions({ offers }: { offers: Offers }): JSX.Element {
  const { own } = params.value;
  return (
    <>
      {!withholdsAnswers.value && (
        <button type="button" class="chip" onClick={(): void => setParams({ edit: '1' })}>
          {own ? 'Edit' : 'Copy and edit'}
        </button>
      )}
      {offers.solutions && (
        <IconButton
          icon={PencilRuler}
          label="Edit this drawing"
          onClick={(): void => setParams(NO_LESSON)}
        />
      )}
      <IconButton
        icon={Printer}
        label="Print"
        onClick={(): void => setParams({ handout: 'this' })}
      />
    </>
  );
}

function summaryOf(screens: Screen[]): string {
  const ids = screenIds(screens);
  const asking = [...screens.keys()].filter((at: number): boolean => hasQuestion(screens[at]));
  const open = asking.filter((at: number): boolean => {
    const { value, state } = answerTo(work.value, ids[at]);
    return !value || (screens[at].task === 'steps' && !state);
  });
  if (open.length === 0) return 'You have answered every question.';
  const numbers = open.map((at: number): number => at + 1).join(', ');
  const which = `screen${open.length > 1 ? 's' : ''} ${numbers}`;
  return `You have answered ${asking.length - open.length} of ${asking.length}. Still open: ${which}.`;
}

export function HandInLesson({ screens }: { screens: Screen[] }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" class="primary" onClick={(): void => setOpen(true)}>
        Hand in
      </button>
      {isOpen && <HandInDialog summary={summaryOf(screens)} onClose={(): void => setOpen(false)} />}
    </>
  );
}
