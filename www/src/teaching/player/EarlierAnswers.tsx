// A student who closes the tab and opens the lecturer's link again is offered their answers back.
import { strToU8 } from 'fflate';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { params, setParams } from '../../state/params.ts';
import { readSetting, writeSetting } from '../../state/settings.ts';
import { packWork, unpackWork } from '../format/answers.ts';
import { checksum } from '../format/packed-text.ts';
import { isOwnWork, work } from '../format/work.ts';

/** The number is the version of what is stored under it: the `answers` of an address. */
const PREFIX = 'hitseg.answers.1.';

/** The present answers, and the earlier ones to the other questions. */
function joined(earlier: string): string {
  const present = work.peek();
  try {
    const { name, answers } = unpackWork(earlier);
    return packWork({ name: present.name ?? name, answers: { ...answers, ...present.answers } });
  } catch {
    return packWork(present);
  }
}

/** They are not simply put back, since the computer may be shared. */
export function EarlierAnswers({ lesson }: { lesson: string }): JSX.Element | null {
  const { answers } = params.value;
  const key = useMemo((): string => PREFIX + checksum(strToU8(lesson)).toString(36), [lesson]);
  const [earlier, setEarlier] = useState((): string => (!answers && readSetting(key)) || '');
  // Only what is answered here is remembered, not what somebody else's link came with.
  useEffect((): void => {
    if (answers && isOwnWork(answers)) writeSetting(key, earlier ? joined(earlier) : answers);
  }, [answers]);
  if (!earlier) return null;
  const bringBack = (): void => {
    setParams({ answers: joined(earlier) });
    setEarlier('');
  };
  return (
    <p class="notice row earlier-answers">
      You have worked on this lesson before.
      <button type="button" class="chip" onClick={bringBack}>
        Bring back my answers
      </button>
      <button type="button" class="chip" onClick={(): void => setEarlier('')}>
        Start afresh
      </button>
    </p>
  );
}
