import { Moon, Sun } from 'lucide';
import type { JSX } from 'preact';
import { FileMenu } from '../files/FileMenu.tsx';
import { ExamplesButton } from '../gallery/ExamplesButton.tsx';
import { LessonsMenu } from '../lessons/LessonsMenu.tsx';
import { PresentButton } from '../present/PresentButton.tsx';
import { ShareButton } from '../share/ShareButton.tsx';
import { theme, toggleTheme } from '../state/theme.ts';
import { DrawingsButton } from '../storage/DrawingsButton.tsx';
import { IconButton } from '../ui/Icon.tsx';
import logo from './logo.svg?inline';

export function Header(): JSX.Element {
  const isDark = theme.value === 'dark';
  return (
    <header class="header">
      <h1>
        <img src={logo} alt="" />
        hitseg
      </h1>
      <nav aria-label="Main">
        <ExamplesButton />
        <LessonsMenu />
        <FileMenu />
        <DrawingsButton />
      </nav>
      <div class="header-end">
        <IconButton
          icon={isDark ? Sun : Moon}
          label={isDark ? 'Light theme' : 'Dark theme'}
          onClick={toggleTheme}
        />
        <PresentButton />
        <ShareButton />
      </div>
    </header>
  );
}
