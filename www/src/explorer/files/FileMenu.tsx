import type { ComponentChildren, ComponentType, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isAuthoring } from '../../state/activity.ts';
import { may } from '../../state/permissions.ts';
import { MODIFIER } from '../../ui/keys.ts';
import { lazy } from '../../ui/lazy.tsx';
import { Menu } from '../../ui/Menu.tsx';
import { download } from './download.ts';
import { chooseFile, newDrawing } from './open.ts';

const ExportDialog = lazy(
  async (): Promise<ComponentType<{ onClose: () => void }>> =>
    (await import('./ExportDialog.tsx')).ExportDialog,
);

/** `children` are the items for an open lesson. */
export function FileMenu({ children }: { children?: ComponentChildren }): JSX.Element {
  const [isExporting, setExporting] = useState(false);
  return (
    <>
      <Menu label="File">
        <Item label="New" onUse={newDrawing} />
        <Item label="Open…" hint={`${MODIFIER}O`} onUse={chooseFile} />
        {may.seeAnswers.value ? (
          <>
            {children}
            <Item
              label="Save JSON"
              hint={isAuthoring.value ? undefined : `${MODIFIER}S`}
              onUse={download}
            />
            <Item
              label="Export…"
              hint="figures, slides, data"
              onUse={(): void => setExporting(true)}
            />
          </>
        ) : (
          <small>Nothing can be saved from here, since it would show the solutions.</small>
        )}
      </Menu>
      {isExporting && <ExportDialog onClose={(): void => setExporting(false)} />}
    </>
  );
}

interface ItemProps {
  label: string;
  hint?: string;
  onUse: () => unknown;
}

export function Item({ label, hint, onUse }: ItemProps): JSX.Element {
  return (
    <button type="button" class="hinted" onClick={(): unknown => onUse()}>
      {label} {hint && <small>{hint}</small>}
    </button>
  );
}
