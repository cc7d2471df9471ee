import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { FileInput } from '../files/FileInput.tsx';
import { Printout } from '../files/Printout.tsx';
import { listenForPlaybackKeys } from '../playback/keys.ts';
import { Transport } from '../playback/Transport.tsx';
import { ModeBar } from '../present/ModeBar.tsx';
import { Stage } from '../stage/Stage.tsx';
import { mode } from '../state/params.ts';
import { Header } from './Header.tsx';
import { Messages } from './Messages.tsx';
import { Panel } from './Panel.tsx';
import './shell.css';

export function App(): JSX.Element {
  useLayoutEffect(listenForPlaybackKeys, []);
  return (
    <div class="app" data-mode={mode.value}>
      {mode.value === 'explore' ? <Header /> : <ModeBar />}
      <main>
        <Stage />
        <Printout />
        <Transport />
        <Panel />
        <Messages />
        <FileInput />
      </main>
    </div>
  );
}
