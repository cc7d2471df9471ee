import { Moon, Sun } from 'lucide';
import type { ComponentType, JSX } from 'preact';
import { FileMenu } from '../explorer/files/FileMenu.tsx';
import { ExamplesButton } from '../explorer/gallery/ExamplesButton.tsx';
import { DrawingsButton } from '../library/DrawingsButton.tsx';
import { PresentButton } from '../present/PresentButton.tsx';
import { LessonItems } from '../share/LessonItems.tsx';
import { ShareButton } from '../share/ShareButton.tsx';
import { hasLeftFirstScreen } from '../state/first-screen.ts';
import { theme, toggleTheme } from '../state/theme.ts';
import { AddButton, OwnLessons } from '../teaching/editor/AddButton.tsx';
import { isMarking } from '../teaching/marking/desk.ts';
import { LessonsMenu } from '../teaching/player/LessonsMenu.tsx';
import type { DialogProps } from '../ui/DialogButton.tsx';
import { IconButton } from '../ui/Icon.tsx';
import { lazy } from '../ui/lazy.tsx';
import logo from './logo.svg?inline';

const MarkingDialog = lazy(
  async (): Promise<ComponentType<DialogProps>> =>
    (await import('../teaching/marking/MarkingDialog.tsx')).MarkingDialog,
);

function setMarking(isOn: boolean): void {
  isMarking.value = isOn;
}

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
        <LessonsMenu>
          <OwnLessons onMark={(): void => setMarking(true)} />
        </LessonsMenu>
        <FileMenu>
          <LessonItems />
        </FileMenu>
        <DrawingsButton />
      </nav>
      <div class="header-end">
        {hasLeftFirstScreen.value && <AddButton />}
        <IconButton
          icon={isDark ? Sun : Moon}
          label={isDark ? 'Light theme' : 'Dark theme'}
          onClick={toggleTheme}
        />
        <PresentButton />
        <ShareButton />
      </div>
      {isMarking.value && <MarkingDialog onClose={(): void => setMarking(false)} />}
    </header>
  );
}
