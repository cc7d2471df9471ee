import type { ComponentType, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { FileInput } from '../files/FileInput.tsx';
import { Printout } from '../files/Printout.tsx';
import { acceptLessonFiles } from '../lessons/arrival.ts';
import { listenForPlaybackKeys } from '../playback/keys.ts';
import { Transport } from '../playback/Transport.tsx';
import { ModeBar } from '../present/ModeBar.tsx';
import { Stage } from '../stage/Stage.tsx';
import { mode, params, withholdsRun } from '../state/params.ts';
import { lazy } from '../ui/lazy.tsx';
import { Header } from './Header.tsx';
import { Messages } from './Messages.tsx';
import { Panel } from './Panel.tsx';
import './shell.css';

const Handout = lazy(
  async (): Promise<ComponentType<{ id: string }>> =>
    (await import('../handouts/Handout.tsx')).Handout,
);

export function App(): JSX.Element {
  useLayoutEffect(listenForPlaybackKeys, []);
  useLayoutEffect(acceptLessonFiles, []);
  const { handout, lesson } = params.value;
  return (
    <>
      <div class="app" data-mode={mode.value} style={handout && { display: 'none' }}>
        {mode.value === 'explore' ? <Header /> : <ModeBar />}
        <main>
          <Stage />
          <Printout />
          {!withholdsRun.value && <Transport />}
          {/* A lesson's handout borrows the canvas. */}
          {!(handout && lesson) && <Panel />}
          <Messages />
          <FileInput />
        </main>
      </div>
      {handout && <Handout id={handout} />}
    </>
  );
}
