import { may } from '../../state/permissions.ts';
import { stepBack, stepForward, togglePlay } from '../../state/playback.ts';
import { isTaken, turnOf } from '../../ui/keys.ts';
import { steer, toEnd, toStart } from './steer.ts';

const MOVES: Record<string, (() => void) | undefined> = { Home: toStart, End: toEnd };

/** Moves playback if this key is one of its own. */
export function moveByKey(event: KeyboardEvent): void {
  const isOnControl = (event.target as Element).closest?.('button, a, summary') != null;
  const turn = turnOf(event);
  const other = event.key === ' ' && !isOnControl ? togglePlay : MOVES[event.key];
  const move = turn ? (turn > 0 ? stepForward : stepBack) : other;
  if (!move || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  steer(move);
}

/** It listens on the window, so whoever else wants a key has had it first. */
export function listenForPlaybackKeys(): () => void {
  const listener = (event: KeyboardEvent): void => {
    if (!isTaken(event) && may.play.value) moveByKey(event);
  };
  window.addEventListener('keydown', listener);
  return (): void => window.removeEventListener('keydown', listener);
}
