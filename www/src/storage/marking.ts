// What this browser remembers for marking: the versions that it shared, and the lecturer's decisions.
import { readSetting, writeSetting } from './settings.ts';

/** The number is the version of what is stored under it. */
const PREFIX = 'hitseg.marking.1.';

/** With storage blocked, these last as long as the tab. */
const decided = new Map<string, string>();

export function decisionOn(subject: string): string | undefined {
  return (readSetting(PREFIX + subject) ?? decided.get(subject)) || undefined;
}

/** An empty decision takes the earlier one back. */
export function decide(subject: string, decision: string): void {
  decided.set(subject, decision);
  writeSetting(PREFIX + subject, decision);
}

export function sharingOf(version: string): string {
  return `shared.${version}`;
}

export function wasShared(version: string): boolean {
  return decisionOn(sharingOf(version)) === 'yes';
}
