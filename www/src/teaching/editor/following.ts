// Keeps the open screen and the canvas the same: what the author does there is the screen.
import { effect, signal, untracked } from '@preact/signals';
import type { Camera } from '../../../wasm/hitseg.js';
import { leaving } from '../../navigation/go.ts';
import { type Origin, origin } from '../../state/actions.ts';
import { isAuthoring } from '../../state/activity.ts';
import { explorer } from '../../state/engine.ts';
import { drawingVersion, runVersion } from '../../state/facts.ts';
import { pressing } from '../../state/idle.ts';
import { showProblem } from '../../state/messages.ts';
import { playing, seek, step } from '../../state/playback.ts';
import { status } from '../../state/solving.ts';
import { camera, view } from '../../state/view.ts';
import { isSameDrawing } from '../format/drawings.ts';
import type { Screen, WholeScreen } from '../format/lesson.ts';
import { hasQuestion } from '../questions/kinds.ts';
import { cameraFor, putOnCanvas } from '../screens/staging.ts';
import { currentDrawing, currentView, phraseOf, stepOf } from './capturing.ts';
import { noteEdit } from './lineage.ts';
import { changeScreen, screen, session, spreadDrawing } from './session.ts';

/** The canvas as it was when the screen last agreed with it. */
interface Agreed {
  origin: Origin;
  showing: number;
  drawing: string;
  versions: string;
  step: number;
  camera?: Camera;
  /** The drawing has changed, and its run has yet to be put at the screen's step. */
  isAdrift?: boolean;
}

let agreed: Agreed | undefined;

/** Whether the canvas shows the open screen. */
export const isStaged = signal(false);

const versions = (): string => `${drawingVersion.value} ${runVersion.value} ${status.value.kind}`;

/** The page itself widens or narrows a view, as the window changes or the shelf opens. */
function isSameView(a: number[] | undefined, b: number[] | undefined): boolean {
  if (!a || !b) return a === b;
  const isNear = (x: number, y: number): boolean => Math.abs(x - y) < 0.02 * (b[3] - b[1]);
  const keeps = (side: number): boolean => isNear(a[side + 2] - a[side], b[side + 2] - b[side]);
  const isCentred = isNear(a[0] + a[2], b[0] + b[2]) && isNear(a[1] + a[3], b[1] + b[3]);
  return isCentred && (keeps(0) || keeps(1));
}

/** Puts playback where the screen says, if its run has such a step. */
export function goToStep(): void {
  const wanted = stepOf(screen.peek()?.step);
  if (wanted !== undefined) seek(wanted);
  if (agreed) agreed.step = step.peek();
}

async function show(shown: WholeScreen, showing: number): Promise<void> {
  agreed = undefined;
  isStaged.value = false;
  const solving = putOnCanvas(shown.drawing);
  const opened = origin.peek();
  await solving;
  if (origin.peek() !== opened) return;
  goToStep();
  camera.value = cameraFor(explorer, shown, view.peek());
  // If it was edited while it was being solved, that is a change like any other.
  const drawing = explorer.editorState().canUndo ? '' : JSON.stringify(currentDrawing());
  const marked = { drawing, versions: drawing && versions(), step: step.peek() };
  agreed = { origin: opened, showing, ...marked, camera: camera.peek() };
  isStaged.value = true;
}

/** Takes into the screen whatever has changed on the canvas. */
export function capture(): void {
  const [was, own] = [agreed, screen.peek()];
  const isOurs = was?.origin === origin.peek() && was.showing === session.peek()?.showing;
  if (!was || !own || !isOurs || !isAuthoring.peek()) return;
  const changes: Partial<Screen> = {};
  if (was.versions !== versions()) {
    was.versions = versions();
    const drawing = currentDrawing();
    if (JSON.stringify(drawing) !== was.drawing) {
      [changes.drawing, was.drawing, was.isAdrift] = [drawing, JSON.stringify(drawing), true];
    }
  }
  if (status.peek().kind === 'solved' && !playing.peek()) {
    // A question's step belongs to it, and does not follow an edit to wherever playback ends up.
    if (was.isAdrift && hasQuestion(own)) goToStep();
    else if (was.step !== step.peek() || (was.isAdrift && stepOf(own.step) !== step.peek())) {
      changes.step = phraseOf(step.peek());
    }
    [was.step, was.isAdrift] = [step.peek(), false];
  }
  if (was.camera !== camera.peek()) {
    was.camera = camera.peek();
    if (!isSameView(currentView(), own.view)) changes.view = currentView();
  }
  const isChanged = Object.keys(changes).length > 0 && changeScreen(changes, 'picture');
  if (isChanged && changes.drawing) noteEdit(own.drawing, changes.drawing);
}

/** Labels that only keep the points' names are no edit, so the screens go on sharing the drawing. */
export async function labelEverywhere(work: () => Promise<void>): Promise<void> {
  capture();
  const [before, showing] = [screen.peek()?.drawing, session.peek()?.showing];
  await work();
  capture();
  const after = screen.peek()?.drawing;
  if (showing !== session.peek()?.showing || isSameDrawing(before, after)) return;
  const screens = session.peek()?.draft.screens ?? [];
  const sharing = [...screens.keys()].filter((at) => isSameDrawing(screens[at].drawing, before));
  spreadDrawing(sharing, 'picture');
}

/** Returns the way to stop. */
export function followCanvas(): () => void {
  let [shown, timer]: (number | undefined)[] = [];
  const guarded = (): void => {
    try {
      capture();
    } catch (error) {
      showProblem(error);
    }
  };
  const stops = [
    effect((): void => {
      const showing = session.value?.showing;
      const own = screen.peek();
      if (!own || showing === undefined || showing === shown) return;
      shown = showing;
      untracked((): unknown => show(own, showing).catch(showProblem));
    }),
    effect((): void => {
      for (const cause of [step, playing, camera, isStaged]) cause.value;
      versions();
      window.clearTimeout(timer);
      if (!pressing.value) timer = window.setTimeout(guarded);
    }),
    effect((): (() => void) => {
      const stay = leaving.value;
      stay.addEventListener('abort', guarded);
      return (): void => stay.removeEventListener('abort', guarded);
    }),
  ];
  return (): void => {
    for (const stop of stops) stop();
    window.clearTimeout(timer);
    agreed = undefined;
  };
}
