import type { ComponentType, JSX } from 'preact';
import { Notes } from '../explorer/editor/Notes.tsx';
import { FileReport } from '../explorer/files/ReportCard.tsx';
import { CostBar } from '../explorer/playback/CostBar.tsx';
import { StepsTab } from '../explorer/playback/StepsTab.tsx';
import { changePanel } from '../navigation/go.ts';
import { CodePanel } from '../present/CodePanel.tsx';
import { beside, isAuthoring, onCanvas, panel } from '../state/activity.ts';
import { step } from '../state/playback.ts';
import { lazy } from '../ui/lazy.tsx';

type Loaded = Promise<ComponentType>;

interface Tab {
  /** Its `tab` in the address. */
  key?: string;
  label: string;
  Content: ComponentType;
}

const TABS: Tab[] = [
  { label: 'Steps', Content: StepsTab },
  {
    key: 'lp',
    label: 'LP',
    Content: lazy(async () => (await import('../explorer/program/ProgramTab.tsx')).ProgramTab),
  },
  {
    key: 'proof',
    label: 'Proof',
    Content: lazy(async (): Loaded => (await import('../explorer/proof/ProofTab.tsx')).ProofTab),
  },
  {
    key: 'compare',
    label: 'Compare',
    Content: lazy(
      async (): Loaded => (await import('../explorer/compare/CompareTab.tsx')).CompareTab,
    ),
  },
  {
    key: 'table',
    label: 'Table',
    Content: lazy(async (): Loaded => (await import('../explorer/editor/TableTab.tsx')).TableTab),
  },
];

const Lesson = lazy(async () => (await import('../teaching/player/Lesson.tsx')).Lesson);
const Editor = lazy(async () => (await import('../teaching/editor/Editor.tsx')).Editor);
const Challenge = lazy(async () => (await import('../teaching/player/Challenge.tsx')).Challenge);

function Labelled({ as, children }: { as: string; children: JSX.Element }): JSX.Element {
  return (
    <section class="panel" aria-label={as}>
      <FileReport />
      {beside.value === 'code' && <CodePanel />}
      {children}
    </section>
  );
}

export function Panel(): JSX.Element {
  const activity = onCanvas.value;
  if (activity.kind === 'drawing') return <Explanation />;
  if (activity.kind === 'challenge') {
    return (
      <Labelled as="Challenge">
        <Challenge activity={activity} />
      </Labelled>
    );
  }
  if (activity.kind === 'authoring' && isAuthoring.value) {
    return (
      <Labelled as="Lesson editor">
        <Editor activity={activity} />
      </Labelled>
    );
  }
  return (
    <Labelled as="Lesson">
      <Lesson activity={activity} />
    </Labelled>
  );
}

function Explanation(): JSX.Element {
  const { tab } = panel.value;
  const open = TABS.find(({ key }: Tab): boolean => key === tab) ?? TABS[0];
  return (
    <section class="panel" aria-label="Explanation">
      <FileReport />
      {beside.value === 'code' && <CodePanel />}
      <TabList open={open} />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <div key={open.key} class="panel-body" role="tabpanel" aria-label={open.label} tabIndex={0}>
        <open.Content />
      </div>
      <PinnedNotes isShown={open === TABS[0]} />
      <CostBar />
    </section>
  );
}

/** Before playback they are part of the introduction. */
function PinnedNotes({ isShown }: { isShown: boolean }): JSX.Element | null {
  return isShown && step.value > 0 ? <Notes /> : null;
}

function TabList({ open }: { open: Tab }): JSX.Element {
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!move) return;
    event.preventDefault();
    const next = (TABS.indexOf(open) + move + TABS.length) % TABS.length;
    changePanel({ tab: TABS[next].key });
    ((event.currentTarget as Element).children[next] as HTMLElement).focus();
  };
  const choose = ({ key }: Tab, { clientY }: MouseEvent): void => {
    changePanel({ tab: key });
    // On a phone the panel is under the drawing, and may begin at the screen's foot.
    if (key && clientY > innerHeight / 2) scrollBy({ top: clientY - innerHeight / 2 });
  };
  return (
    <div class="tabs" role="tablist" onKeyDown={onKeyDown}>
      {TABS.map(
        (tab: Tab): JSX.Element => (
          <button
            key={tab.label}
            type="button"
            role="tab"
            aria-selected={tab === open}
            tabIndex={tab === open ? 0 : -1}
            onClick={(event: MouseEvent): void => choose(tab, event)}
          >
            {tab.label}
          </button>
        ),
      )}
    </div>
  );
}
