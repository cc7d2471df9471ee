import type { JSX } from 'preact';
import { display } from '../../state/activity.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { MODIFIER } from '../../ui/keys.ts';
import { helpOpen, TOOLS, type ToolInfo } from './tools.ts';

/** What it does, and how. */
type Line = [string, string];

const SECTIONS: Record<string, Line[]> = {
  Tools: [
    ...TOOLS.map(({ label, key }: ToolInfo): Line => [label, key]),
    ['A point at every crossing', 'X'],
    ['Join neighbours', 'J'],
  ],
  Selection: [
    ['Select in a box', 'drag'],
    ['Add to or remove from the selection', 'Shift+click'],
    ['Select all', `${MODIFIER}A`],
    ['Move by one step; by five', 'arrows; Shift'],
    ['Set the weight', 'Type it, or W'],
    ['Duplicate', `${MODIFIER}D`],
    ['Copy, cut, paste', `${MODIFIER}C, X, V`],
    ['Group; ungroup', `${MODIFIER}G; Shift`],
    ['Delete', 'Delete'],
    ['Undo, redo', `${MODIFIER}Z, Y`],
  ],
  'While dragging': [
    ['Keep to an axis or a diagonal', 'Shift'],
    ['Turn snapping off', 'Alt'],
    ['Move a point without its segments', MODIFIER.replace('+', '')],
    ['Cancel', 'Esc'],
  ],
  'View and playback': [
    ['Zoom', 'wheel, pinch, + −'],
    ['Pan', 'middle button, two fingers'],
    ['Fit', 'F'],
    ['Play or pause', 'Space'],
    ['Step', '← →, Page Up, Page Down'],
    ['To the start, the end', 'Home, End'],
    ['Open, save', `${MODIFIER}O, S`],
  ],
};

const PRESENTING: Record<string, Line[]> = {
  Presenting: [
    ['Go on', 'Space, →, Page Down'],
    ['Go back', '←, Page Up'],
    ['Play or pause', 'K'],
    ['Pen; laser pointer', 'D; A'],
    ['Clear the ink', 'C'],
    ['Words, pseudocode or nothing', 'T'],
    ['What if', 'W'],
    ['Blank the screen', 'B'],
  ],
  Tools: SECTIONS.Tools,
};

export function HelpSheet(): JSX.Element {
  const close = (): void => {
    helpOpen.value = false;
  };
  const line = ([what, how]: Line): JSX.Element => (
    <div key={what}>
      <dt>{what}</dt>
      <dd>
        <kbd>{how}</kbd>
      </dd>
    </div>
  );
  return (
    <Dialog title="Shortcuts and gestures" wide onClose={close}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <div class="help-sheet" tabIndex={0}>
        {Object.entries(display.value === 'present' ? PRESENTING : SECTIONS).map(
          ([heading, lines]: [string, Line[]]): JSX.Element => (
            <section key={heading}>
              <h3>{heading}</h3>
              <dl>{lines.map(line)}</dl>
            </section>
          ),
        )}
      </div>
    </Dialog>
  );
}
