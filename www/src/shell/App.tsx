import type { ComponentType, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { FileInput } from '../explorer/files/FileInput.tsx';
import { Printout } from '../explorer/files/Printout.tsx';
import { listenForPlaybackKeys } from '../explorer/playback/keys.ts';
import { Transport } from '../explorer/playback/Transport.tsx';
import { Stage } from '../explorer/stage/Stage.tsx';
import { ModeBar } from '../present/ModeBar.tsx';
import { mode, params, withholdsRun } from '../state/params.ts';
import { acceptLessonFiles } from '../teaching/player/arrival.ts';
import { lazy } from '../ui/lazy.tsx';
import { Header } from './Header.tsx';
import { Messages } from './Messages.tsx';
import { Panel } from './Panel.tsx';
import './shell.css';

const Handout = lazy(
  async (): Promise<ComponentType<{ id: string }>> =>
    (await import('../teaching/print/Handout.tsx')).Handout,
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
