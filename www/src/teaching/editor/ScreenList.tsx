import { ArrowDown, ArrowUp, Copy, Plus, Redo2, Trash2, TriangleAlert, Undo2 } from 'lucide';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { note, showNote } from '../../state/messages.ts';
import { Icon, IconButton } from '../../ui/Icon.tsx';
import { MODIFIER } from '../../ui/keys.ts';
import { Title } from '../../ui/Title.tsx';
import type { WholeScreen } from '../format/lesson.ts';
import { hasQuestion } from '../questions/kinds.ts';
import { faultyScreens } from './faulty-screens.ts';
import { capture } from './following.ts';
import { reportOn } from './reports.ts';
import { isAlikeForAll } from './sampling.ts';
import { change, openScreen, session, travel } from './session.ts';

/** Rearranges the screens, after the open one has caught up with the canvas. */
function rearrange(work: (screens: WholeScreen[], at: number) => [WholeScreen[], number]): boolean {
  capture();
  const { draft, at = 0 } = session.peek() ?? {};
  const [screens, open] = work(draft?.screens ?? [], at);
  return change({ screens }, { open });
}

function insert(make: (open: WholeScreen) => WholeScreen): void {
  rearrange((screens: WholeScreen[], at: number): [WholeScreen[], number] => [
    screens.toSpliced(at + 1, 0, make(screens[at])),
    at + 1,
  ]);
}

function move(from: number, to: number): void {
  rearrange((screens: WholeScreen[]): [WholeScreen[], number] => [
    screens.toSpliced(from, 1).toSpliced(to, 0, screens[from]),
    to,
  ]);
}

function remove(): void {
  const isRemoved = rearrange((screens: WholeScreen[], at: number): [WholeScreen[], number] => [
    screens.toSpliced(at, 1),
    Math.min(at, screens.length - 2),
  ]);
  if (!isRemoved) return;
  const after = session.peek()?.draft;
  const undo = (): unknown => session.peek()?.draft === after && travel(-1);
  showNote('The screen was deleted.', { label: 'Bring it back', run: undo });
}

export function undoOrRedo(direction: -1 | 1): void {
  capture();
  note.value = undefined;
  travel(direction);
}

/** The list scrolls, so a screen's own mark may be out of sight. */
function FaultCount({ screens, at }: { screens: WholeScreen[]; at: number }): JSX.Element {
  const faulty = faultyScreens.value
    .map((number) => number - 1)
    .filter((place) => place in screens);
  const next = faulty.find((place) => place > at) ?? faulty[0];
  const open = (): void => {
    capture();
    if (next !== at) openScreen(next);
  };
  return (
    <div role="status">
      {faulty.length > 0 && (
        <button type="button" class="quiet fault-count" title="Go to the next one" onClick={open}>
          <Icon of={TriangleAlert} />
          {faulty.length > 1 ? `${faulty.length} screens have a mistake` : '1 screen has a mistake'}
        </button>
      )}
    </div>
  );
}

export function ScreenList(): JSX.Element {
  const { draft, at = 0, past = [], future = [] } = session.value ?? {};
  const screens = draft?.screens ?? [];
  const list = useRef<HTMLOListElement>(null);
  const dragged = useRef<number | undefined>(undefined);
  useLayoutEffect((): void => {
    const item = list.current?.children[at] as HTMLElement | undefined;
    list.current?.scrollTo({ top: (item?.offsetTop ?? 0) - 1.5 * (item?.offsetHeight ?? 0) });
  }, [at, screens.length]);
  const item = (own: WholeScreen, place: number): JSX.Element => {
    const open = (): void => {
      capture();
      if (place !== at) openScreen(place);
    };
    const take = (event: DragEvent): void => {
      dragged.current = place;
      event.dataTransfer?.setData('application/x-screen', '');
    };
    const allow = (event: DragEvent): unknown =>
      dragged.current !== undefined && event.preventDefault();
    const drop = (): void => {
      if (dragged.current !== undefined && dragged.current !== place) move(dragged.current, place);
    };
    const release = (): void => {
      dragged.current = undefined;
    };
    return (
      <li
        key={place}
        data-checked={!!reportOn(own)}
        draggable
        onDragStart={take}
        onDragOver={allow}
        onDrop={drop}
        onDragEnd={release}
      >
        <button type="button" class="quiet" aria-current={place === at} onClick={open}>
          <small>{place + 1}</small>
          <span>
            <Title text={own.title || 'Untitled screen'} />
          </span>
          {hasQuestion(own) && <small>{isAlikeForAll(place) ? 'same for all' : 'question'}</small>}
          {!!reportOn(own)?.faults.length && (
            <b role="img" aria-label="has a mistake">
              <Icon of={TriangleAlert} />
            </b>
          )}
        </button>
      </li>
    );
  };
  // The step of a question would show its answer here.
  const next = (open: WholeScreen): WholeScreen => {
    const { drawing, step, view } = open;
    return { title: '', drawing, view, step: hasQuestion(open) ? undefined : step };
  };
  const copy = (open: WholeScreen): WholeScreen => ({ ...open, id: undefined, uid: undefined });
  return (
    <div class="screen-list">
      <ol ref={list} aria-label="Screens">
        {screens.map(item)}
      </ol>
      <FaultCount screens={screens} at={at} />
      <div class="screen-tools">
        <button
          type="button"
          title="With this drawing. For another, open that and press “Add to a lesson”."
          onClick={(): void => insert(next)}
        >
          <Icon of={Plus} /> New screen
        </button>
        <IconButton icon={Copy} label="Duplicate the screen" onClick={(): void => insert(copy)} />
        <IconButton
          icon={ArrowUp}
          label="Move it up"
          disabled={at === 0}
          onClick={(): void => move(at, at - 1)}
        />
        <IconButton
          icon={ArrowDown}
          label="Move it down"
          disabled={at + 1 === screens.length}
          onClick={(): void => move(at, at + 1)}
        />
        <IconButton
          icon={Trash2}
          label="Delete the screen"
          disabled={screens.length === 1}
          onClick={remove}
        />
        <span class="gap" />
        <IconButton
          icon={Undo2}
          label="Undo in the lesson"
          shortcut={`${MODIFIER}Z`}
          disabled={past.length === 0}
          onClick={(): void => undoOrRedo(-1)}
        />
        <IconButton
          icon={Redo2}
          label="Redo in the lesson"
          disabled={future.length === 0}
          onClick={(): void => undoOrRedo(1)}
        />
      </div>
    </div>
  );
}
