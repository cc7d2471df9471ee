// A student who closes the tab and opens the lecturer's link again is offered their answers back.
import { strToU8 } from 'fflate';
import { useEffect } from 'preact/hooks';
import { checksum } from '../course/sealing.ts';
import { isOwnWork } from '../course/work.ts';
import { showNote } from '../state/messages.ts';
import { mode, params, setParams } from '../state/params.ts';
import { readSetting, writeSetting } from '../state/settings.ts';

/** The number is the version of what is stored under it: the `answers` of an address. */
const PREFIX = 'hitseg.answers.1.';

export function useRememberedAnswers(name: string, isWanted: boolean): void {
  const { answers } = params.value;
  const isKept = isWanted && mode.value === 'explore';
  const key = (): string => PREFIX + checksum(strToU8(name)).toString(36);
  useEffect((): void => {
    const earlier = isKept && !answers && readSetting(key());
    if (!earlier) return;
    const run = (): void => {
      if (params.peek().lesson === name) setParams({ answers: earlier });
    };
    showNote('You have worked on this lesson before.', { label: 'Bring back my answers', run });
  }, [name, isKept]);
  // Only what is answered here is remembered, not what somebody else's link came with.
  useEffect((): void => {
    if (isKept && answers && isOwnWork(answers)) writeSetting(key(), answers);
  }, [answers]);
}
