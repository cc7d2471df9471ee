import type { ComponentChildren, ComponentType, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isAuthoring } from '../../state/activity.ts';
import { run } from '../../state/facts.ts';
import { MODIFIER } from '../../ui/keys.ts';
import { lazy } from '../../ui/lazy.tsx';
import { Menu } from '../../ui/Menu.tsx';
import { download } from './download.ts';
import { DATA, FIGURES, type Offer, SLIDES } from './offers.ts';
import { chooseFile, newDrawing } from './open.ts';

const FigureDialog = lazy(
  async (): Promise<ComponentType<{ onClose: () => void }>> =>
    (await import('./FigureDialog.tsx')).FigureDialog,
);

/** `children` are the items for an open lesson. */
export function FileMenu({ children }: { children?: ComponentChildren }): JSX.Element {
  const [isPreviewing, setPreviewing] = useState(false);
  const offered = ({ format, label, hint, needsRun }: Offer): JSX.Element => (
    <Item
      key={format}
      label={label}
      hint={hint}
      disabled={needsRun && !run.value}
      onUse={(): unknown => download(format)}
    />
  );
  return (
    <>
      <Menu label="File">
        <Item label="New" onUse={newDrawing} />
        <Item label="Open…" hint={`${MODIFIER}O`} onUse={chooseFile} />
        {children}
        <Item
          label="Save JSON"
          hint={isAuthoring.value ? undefined : `${MODIFIER}S`}
          onUse={download}
        />
        <hr />
        <h3>Export this step</h3>
        {FIGURES.map(offered)}
        <Item label="Preview and size…" onUse={(): void => setPreviewing(true)} />
        <hr />
        <h3>Export the drawing or the run</h3>
        {[SLIDES, ...DATA].map(offered)}
      </Menu>
      {isPreviewing && <FigureDialog onClose={(): void => setPreviewing(false)} />}
    </>
  );
}

interface ItemProps {
  label: string;
  hint?: string;
  disabled?: boolean;
  onUse: () => unknown;
}

export function Item({ label, hint, disabled, onUse }: ItemProps): JSX.Element {
  return (
    <button type="button" class="hinted" disabled={disabled} onClick={(): unknown => onUse()}>
      {label} {hint && <small>{hint}</small>}
    </button>
  );
}
