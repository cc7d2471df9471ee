import type { ComponentType, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { FileInput } from '../explorer/files/FileInput.tsx';
import { Printout } from '../explorer/files/Printout.tsx';
import { listenForPlaybackKeys } from '../explorer/playback/keys.ts';
import { Transport } from '../explorer/playback/Transport.tsx';
import { StageArea } from '../explorer/stage/easel.tsx';
import { Stage } from '../explorer/stage/Stage.tsx';
import { acceptLessonFiles } from '../opening/lesson-kind.ts';
import { ModeBar } from '../present/ModeBar.tsx';
import { Picture } from '../present/Picture.tsx';
import type { Printing } from '../state/activity.ts';
import { activity, beside, display, isScripted } from '../state/activity.ts';
import { may } from '../state/permissions.ts';
import { isWhatIfOpen } from '../state/what-if.ts';
import { lazy } from '../ui/lazy.tsx';
import { Header } from './Header.tsx';
import { Messages } from './Messages.tsx';
import { Panel } from './Panel.tsx';
import './shell.css';

const Handout = lazy(
  async (): Promise<ComponentType<{ activity: Printing }>> =>
    (await import('../teaching/print/Handout.tsx')).Handout,
);

const WhatIf = lazy(
  async (): Promise<ComponentType> => (await import('../present/WhatIf.tsx')).WhatIf,
);

export function App(): JSX.Element {
  useLayoutEffect(acceptLessonFiles, []);
  return activity.value.kind === 'handout' ? <Handout activity={activity.value} /> : <Page />;
}

function Page(): JSX.Element {
  useLayoutEffect(listenForPlaybackKeys, []);
  if (display.value === 'figure') {
    return (
      <main>
        <Picture />
        <Messages />
      </main>
    );
  }
  return (
    <div
      class="app"
      data-mode={display.value}
      data-activity={isScripted.value ? 'lesson' : activity.value.kind}
      data-beside={beside.value}
    >
      {display.value === 'explore' ? <Header /> : <ModeBar />}
      <main>
        <StageArea>
          <Stage />
        </StageArea>
        {isWhatIfOpen.value && may.askWhatIf.value && <WhatIf />}
        <Printout />
        {may.play.value && <Transport />}
        <Panel />
        <Messages />
        <FileInput />
      </main>
    </div>
  );
}
